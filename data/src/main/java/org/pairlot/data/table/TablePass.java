package org.pairlot.data.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.feedback.Progress;
import org.pairlot.solver.text.Words;

/** Reads a table once from top to bottom, and records how it went. */
final class TablePass {
    private static final int SAMPLE_ROWS = 5;
    private static final int ROWS_PER_PROGRESS_STEP = 20_000;
    private static final double SUM_TOLERANCE = 0.005;

    private final String file;
    private final Header header;
    private final List<Field> fields;
    private final Survey survey;
    private final Faults faults;
    private final Row row;
    private final Skips skips = new Skips();
    private final List<TableReading.SampleRow> sample = new ArrayList<>();
    private final double[] sums;
    private final int headedWidth;
    private final Set<String> headers;
    private long rows;
    private long shortRows;
    private long firstShortRow;

    TablePass(String file, Header header, List<Field> fields, Survey survey) {
        this.file = file;
        this.header = header;
        this.fields = fields;
        this.survey = survey;
        this.faults = new Faults(file);
        this.row = new Row(fields, faults);
        this.sums = new double[fields.size()];
        this.headers = new HashSet<>(header.cells().texts());
        this.headers.remove("");
        this.headedWidth = header.cells().usedWidth();
    }

    void run(Consumer<Row> handler, Feedback feedback) throws IOException {
        try (var body = new Body(header, fields, skips)) {
            // A short file is done before a progress bar would be worth its start-up.
            if (readSome(body, handler)) {
                try (Progress progress =
                        feedback.progress("Reading " + file, header.rows().length())) {
                    do {
                        progress.advanceTo(body.position());
                    } while (readSome(body, handler));
                    progress.advanceTo(header.rows().length());
                }
            }
        }
        if (rows == 0 && faults.isEmpty()) {
            faults.add("there are no rows of data below the header. Is it the right file?");
        }
        faults.throwIfAny();
    }

    void announce(Feedback feedback) {
        skips.announce(feedback);
        if (shortRows > 0) {
            feedback.notice("Row " + firstShortRow
                    + (shortRows > 1 ? " and " + Words.grouped(shortRows - 1) + " more have" : " has")
                    + " fewer cells than the header. Check that nothing is cut off or shifted.");
        }
    }

    TableReading reading(List<String> notices) {
        RowSource source = header.rows();
        return new TableReading(
                file,
                source.format(),
                source.encoding(),
                source.delimiter(),
                header.cells().row(),
                header.cells().texts().stream().filter(text -> !text.isEmpty()).toList(),
                fields.stream()
                        .map(field -> new TableReading.UsedColumn(field.column.name(), field.header, field.format()))
                        .toList(),
                rows,
                skips.list(),
                sample,
                notices);
    }

    /** Returns whether more rows may follow. */
    private boolean readSome(Body body, Consumer<Row> handler) throws IOException {
        for (int i = 0; i < ROWS_PER_PROGRESS_STEP; i++) {
            Cells cells = body.next();
            if (cells == null) {
                return false;
            }
            if (isUnlabelledTotal(cells)) {
                skips.add(Skips.Reason.TOTAL, cells);
            } else if (isReorderedHeader(cells)) {
                faults.addInRow(
                        cells.row(), "the header recurs with its columns in another order. Give all rows one order.");
            } else if (fitsHeader(cells) && row.load(cells, survey)) {
                record();
                handler.accept(row);
            }
        }
        return true;
    }

    /** As when files of two layouts were joined. A header in the same order never gets here. */
    private boolean isReorderedHeader(Cells cells) {
        for (Field field : fields) {
            if (!headers.contains(cells.text(field.position))) {
                return false;
            }
        }
        return fields.size() > 1;
    }

    /** In text, a cell too many means that all cells after some stray delimiter are in the wrong column. */
    private boolean fitsHeader(Cells cells) {
        String delimiter = header.rows().delimiter();
        if (cells.width() == headedWidth || delimiter.isEmpty()) {
            return true;
        }
        if (cells.width() < headedWidth && shortRows++ == 0) {
            firstShortRow = cells.row();
        }
        if (cells.width() > header.cells().width() && cells.usedWidth() > headedWidth) {
            faults.addInRow(
                    cells.row(),
                    "it has " + cells.usedWidth() + " cells, but the header has " + headedWidth
                            + ". Put any cell with a " + delimiter + " in it in quotes.");
            return false;
        }
        return true;
    }

    /** A row that names nothing, and whose numbers are the sums of those above. */
    private boolean isUnlabelledTotal(Cells cells) {
        boolean hasKeys = false;
        for (Field field : fields) {
            if (field.isKey() && !cells.text(field.position).isEmpty()) {
                return false;
            }
            hasKeys |= field.isKey();
        }
        return hasKeys && rows > 1 && holdsSums(cells);
    }

    private boolean holdsSums(Cells cells) {
        var total = new ArrayList<Boolean>();
        for (int slot = 0; slot < sums.length; slot++) {
            Field field = fields.get(slot);
            if (field.column.kind().isNumeric() && !cells.text(field.position).isEmpty()) {
                Readings<BigDecimal> readings = new NumberText(cells.text(field.position)).readings();
                total.add(isSum(readings.first(), slot) || isSum(readings.second(), slot));
            }
        }
        return !total.isEmpty() && !total.contains(false);
    }

    private boolean isSum(@Nullable BigDecimal value, int slot) {
        return value != null
                && Math.abs(value.doubleValue() - sums[slot]) <= SUM_TOLERANCE + 1e-9 * Math.abs(sums[slot]);
    }

    private void record() {
        rows++;
        for (int slot = 0; slot < sums.length; slot++) {
            if (row.valueIn(slot) instanceof BigDecimal number) {
                sums[slot] += number.doubleValue();
            }
        }
        if (sample.size() < SAMPLE_ROWS) {
            var values = new ArrayList<String>();
            for (int slot = 0; slot < sums.length; slot++) {
                Object value = row.valueIn(slot);
                values.add(value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, ""));
            }
            sample.add(new TableReading.SampleRow(row.number(), List.copyOf(values)));
        }
    }
}
