package org.pairlot.data.output;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams tables into an xlsx file. It is a class of its own so that CSV output never loads the workbook library. */
final class WorkbookWriter {
    private static final int ROWS_PER_FLUSH = 1_000;
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;

    private final Workbook workbook;
    private final Set<String> usedNames = new HashSet<>();

    private WorkbookWriter(OutputStream out) {
        workbook = new Workbook(out, "Pairlot", "1.0");
    }

    static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        var writer = new WorkbookWriter(out);
        for (Sheet sheet : sheets.isEmpty() ? List.of(new Sheet("Empty", List.of(), List.of())) : sheets) {
            Iterator<? extends List<? extends @Nullable Object>> rows =
                    sheet.rows().iterator();
            do {
                writer.fillWorksheet(sheet, rows);
            } while (rows.hasNext());
        }
        writer.workbook.finish();
    }

    private void fillWorksheet(Sheet sheet, Iterator<? extends List<? extends @Nullable Object>> rows)
            throws IOException {
        Worksheet worksheet = workbook.newWorksheet(freeName(sheet.name()));
        worksheet.freezePane(0, 1);
        for (int column = 0; column < sheet.headers().size(); column++) {
            String header = sheet.headers().get(column);
            worksheet.value(0, column, header);
            worksheet.style(0, column).bold().set();
            worksheet.width(column, Math.min(60, Math.max(14, header.length() + 3)));
        }
        for (int row = 1; row < Worksheet.MAX_ROWS && rows.hasNext(); row++) {
            List<? extends @Nullable Object> cells = rows.next();
            for (int column = 0; column < cells.size(); column++) {
                put(worksheet, row, column, cells.get(column));
            }
            if (row % ROWS_PER_FLUSH == 0) {
                worksheet.flush();
            }
        }
        worksheet.finish();
    }

    private static void put(Worksheet worksheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                worksheet.value(row, column, number);
            }
        } else if (cell instanceof LocalDate date) {
            worksheet.value(row, column, date);
            worksheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof Boolean flag) {
            worksheet.value(row, column, flag);
        } else if (cell != null) {
            worksheet.value(row, column, shortened(cell.toString(), LONGEST_TEXT));
        }
    }

    /** Excel allows 31 characters, bars a few, and ignores letter case when it compares names. */
    private String freeName(String wanted) {
        String allowed = wanted.replaceAll("[\\\\/?*:\\[\\]'\\p{Cntrl}]", " ").strip();
        String base = allowed.isEmpty() ? "Table" : allowed;
        String name = shortened(base, LONGEST_NAME);
        for (int copy = 2; !usedNames.add(name.toLowerCase(Locale.ROOT)); copy++) {
            String suffix = " " + copy;
            name = shortened(base, LONGEST_NAME - suffix.length()) + suffix;
        }
        return name;
    }

    private static String shortened(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }
}
