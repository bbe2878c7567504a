package org.pairlot.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.text.Words;

/** The rows of one sheet of an xlsx workbook. A cell's format tells dates and zero-padded names from numbers. */
final class WorkbookRows implements RowSource {
    /** A spreadsheet shows 15 digits. Those beyond are noise from binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int LARGEST_EXPONENT = 400;
    private static final int LAST_SERIAL_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)(?<![a-z])(d{1,4}|y{2,4})");

    private final Source source;
    private final int index;
    private final String name;
    private final long rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private WorkbookRows(Source source, int index, String name, long rows) {
        this.source = source;
        this.index = index;
        this.name = name;
        this.rows = rows;
    }

    /** The sheets that are not hidden. */
    static List<RowSource> sheetsOf(Source source) throws IOException {
        long rows = WorkbookArchive.check(source);
        try (ReadableWorkbook workbook = openWorkbook(source)) {
            return workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .<RowSource>map(sheet -> new WorkbookRows(source, sheet.getIndex(), sheet.getName(), rows))
                    .toList();
        }
    }

    private static ReadableWorkbook openWorkbook(Source source) throws IOException {
        var withFormats = new ReadingOptions(true, true);
        Optional<Path> path = source.path();
        try {
            if (path.isPresent()) {
                return new ReadableWorkbook(path.get().toFile(), withFormats);
            }
            try (InputStream in = source.open()) {
                return new ReadableWorkbook(in, withFormats);
            }
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    /** The library meets broken XML with unchecked exceptions of many kinds. */
    private static IOException damaged(RuntimeException cause) {
        return new IOException("its workbook cannot be parsed", cause);
    }

    @Override
    public Cursor open() throws IOException {
        return new Pass(openWorkbook(source));
    }

    @Override
    public long length() {
        return rows;
    }

    @Override
    public String format() {
        return "xlsx, sheet " + Faults.quote(sheet());
    }

    @Override
    public String encoding() {
        return "";
    }

    @Override
    public String delimiter() {
        return "";
    }

    @Override
    public String sheet() {
        return String.valueOf(name);
    }

    private Cells cellsOf(org.dhatim.fastexcel.reader.Row row) {
        int width = row.getCellCount();
        while (width > 0
                && (row.getCell(width - 1) == null
                        || textOf(row.getCell(width - 1)).isEmpty())) {
            width--;
        }
        String[] texts = new String[width];
        boolean[] storedAsNumber = new boolean[texts.length];
        for (int at = 0; at < texts.length; at++) {
            Cell cell = row.getCell(at);
            if (cell != null && cell.getValue() instanceof BigDecimal number) {
                texts[at] = textOf(cell, number);
                storedAsNumber[at] = true;
            } else {
                texts[at] = cell == null ? "" : Cells.trim(textOf(cell));
            }
        }
        return new Cells(row.getRowNum(), texts, storedAsNumber);
    }

    private static String textOf(Cell cell) {
        if (cell.getValue() != null) {
            return cell.getValue().toString();
        }
        if (cell.getRawValue() != null && !cell.getRawValue().isEmpty()) {
            return cell.getRawValue();
        }
        // A formula that no spreadsheet has calculated yet must not pass for an empty cell.
        return cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }

    private String textOf(Cell cell, BigDecimal number) {
        if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
            return number.toString();
        }
        String format = cell.getDataFormatString() == null ? "" : cell.getDataFormatString();
        if (isDate(cell.getDataFormatId(), format)
                && number.doubleValue() >= 1
                && number.doubleValue() <= LAST_SERIAL_DAY) {
            LocalDateTime time = cell.asDate();
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        BigDecimal shown = number.scale() > 0 ? number.round(SHOWN_DIGITS).stripTrailingZeros() : number;
        String text = shown.toPlainString();
        boolean padded = format.length() > text.length() && format.chars().allMatch(c -> c == '0');
        return padded && shown.scale() <= 0 && shown.signum() >= 0 ? format.substring(text.length()) + text : text;
    }

    private boolean isDate(@Nullable Integer formatId, String format) {
        boolean builtIn = formatId != null && ((formatId >= 14 && formatId <= 17) || formatId == 22);
        return builtIn
                || dateFormats.computeIfAbsent(
                        format,
                        code -> DAY_OR_YEAR
                                .matcher(LITERALS.matcher(code).replaceAll(" "))
                                .find());
    }

    private final class Pass implements Cursor {
        private final ReadableWorkbook workbook;
        private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> stream;
        private long position;
        private long cellCount;

        Pass(ReadableWorkbook workbook) {
            this.workbook = workbook;
        }

        @Override
        public @Nullable Cells next() throws IOException {
            if (cellCount > Limits.SHEET_CELLS) {
                throw new InvalidInputException(
                        source.name() + " has more than the limit of " + Words.grouped(Limits.SHEET_CELLS)
                                + " cells, counting empty ones. Delete the columns to the right of the table.");
            }
            try {
                if (stream == null) {
                    stream = workbook.getSheet(index).orElseThrow().openStream().iterator();
                }
                if (!stream.hasNext()) {
                    return null;
                }
                org.dhatim.fastexcel.reader.Row row = stream.next();
                position++;
                cellCount += row.getCellCount();
                return cellsOf(row);
            } catch (RuntimeException e) {
                throw damaged(e);
            }
        }

        @Override
        public long position() {
            return Math.min(position, rows);
        }

        @Override
        public void close() throws IOException {
            workbook.close();
        }
    }
}
