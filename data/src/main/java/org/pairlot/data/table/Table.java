package org.pairlot.data.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pairlot.data.feedback.Feedback;

/**
 * A user's table whose header has been found. Its rows are streamed, so a file of any length takes little memory. It
 * holds no file open between calls.
 */
public final class Table {
    private final Source source;
    private final ReadOptions options;
    private final Notices notices;
    private final Header header;
    private final List<Field> fields;
    private final Survey survey;

    private Table(Source source, ReadOptions options, Notices notices, Header header, List<Field> fields) {
        this.source = source;
        this.options = options;
        this.notices = notices;
        this.header = header;
        this.fields = fields;
        this.survey = new Survey(header, fields, notices);
    }

    /** Finds the format, the header and the columns, or throws {@link ColumnsException} or another refusal. */
    public static Table open(Source source, Layout layout, ReadOptions options, Feedback feedback) {
        var notices = new Notices(source.name(), feedback);
        try {
            Header header = Header.find(source, layout, options, notices);
            var fields = new ArrayList<Field>();
            header.matcher()
                    .positions(source.name(), header.cells().row(), notices)
                    .forEach((column, at) ->
                            fields.add(new Field(column, at, header.cells().text(at), options)));
            return new Table(source, options, notices, header, fields);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    public String name() {
        return source.name();
    }

    public boolean has(Column column) {
        return field(column).isPresent();
    }

    /** The header that a column was found under, or an empty text. */
    public String header(Column column) {
        return field(column).map(field -> field.header).orElse("");
    }

    /** The headers of the columns that are not read. */
    public List<String> otherHeaders() {
        var others = new ArrayList<>(header.cells().texts());
        fields.forEach(field -> others.set(field.position, ""));
        others.removeIf(String::isEmpty);
        return others;
    }

    /** This table with more columns, each named by one of {@link #otherHeaders}. */
    public Table with(List<Column> others) {
        var all = new ArrayList<>(fields);
        List<String> headers = header.cells().texts();
        others.forEach(column -> all.add(new Field(column, headers.indexOf(column.name()), column.name(), options)));
        return new Table(source, options, notices, header, all);
    }

    public List<String> notices() {
        return notices.list();
    }

    /** Tells the user something about this file, and keeps it for the {@link TableReading}. */
    public void notice(String message) {
        notices.notice(message);
    }

    /**
     * Hands each sound row to the handler. All faults, the handler's too, are thrown together after the last row: so
     * whatever the handler did must be undone if this throws. A table without rows is refused.
     */
    public TableReading read(Consumer<Row> handler) {
        var pass = new TablePass(source.name(), header, fields, survey);
        try {
            pass.run(handler, notices);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        pass.announce(notices);
        return pass.reading(notices.list());
    }

    /** Looks ahead as long as the visitor returns true. Faults are left for {@link #read} to find. */
    public void peek(Predicate<Row> visitor) {
        peek(fields, visitor);
    }

    /** Looks ahead at just one column, which is quicker. */
    public void peek(Column column, Predicate<Row> visitor) {
        peek(field(column).stream().toList(), visitor);
    }

    private void peek(List<Field> wanted, Predicate<Row> visitor) {
        var row = new Row(wanted, new Faults(source.name()));
        try (var body = new Body(header, fields, new Skips())) {
            for (Cells cells = body.next(); cells != null; cells = body.next()) {
                if (row.load(cells, survey) && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private Optional<Field> field(Column column) {
        return fields.stream()
                .filter(field -> field.column.definition().equals(column.definition()))
                .findFirst();
    }
}
