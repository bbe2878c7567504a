@import java.util.List
@import org.pairlot.reports.document.Grid
@param Grid grid
@param List<Grid.Row> rows
@for(Grid.Row row : rows)
    <tr>
        @for(int c = 0; c < grid.columns().size(); c++)
            !{Grid.Column column = grid.columns().get(c);}
            <td class="${column.isNumeric() ? "number" : null}" data-value="${row.cell(c) instanceof Number number ? number.toString() : null}">${column.show(row.cell(c))}</td>
        @endfor
    </tr>
@endfor
