@import org.pairlot.reports.chart.Drawing
@param Drawing drawing
@if(!drawing.legend().isEmpty())
    <ul class="legend">
        @for(Drawing.Swatch key : drawing.legend())
            <li><span class="swatch ${key.colour().cssClass()}"></span>${key.name()}</li>
        @endfor
    </ul>
@endif
