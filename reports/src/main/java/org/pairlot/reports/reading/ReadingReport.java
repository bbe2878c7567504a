package org.pairlot.reports.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pairlot.data.table.TableReading;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.document.Figure;
import org.pairlot.reports.document.Grid;
import org.pairlot.reports.document.Tone;
import org.pairlot.reports.format.Format;
import org.pairlot.reports.json.Json;
import org.pairlot.solver.text.Words;

/** A file's format, its columns and its first rows, as Pairlot understood them. */
public final class ReadingReport {
    private ReadingReport() {}

    /** A section with its own heading. The terminal leaves out the notices, as it has shown them already. */
    public static Document document(TableReading reading) {
        Document.Builder notices = Document.untitled();
        reading.notices().forEach(notice -> notices.note(Tone.WARNING, notice));
        return Document.untitled()
                .heading("How " + reading.file() + " was read")
                .includeOnPage(notices.build())
                .facts(facts(reading))
                .table(columns(reading))
                .table(sample(reading))
                .build();
    }

    public static Json json(TableReading reading) {
        return Json.object()
                .put("file", reading.file())
                .put("format", reading.format())
                .put("encoding", reading.encoding().isEmpty() ? null : reading.encoding())
                .put("delimiter", reading.delimiter().isEmpty() ? null : reading.delimiter())
                .put("headerRow", reading.headerRow())
                .put("headers", reading.headers())
                .putEach(
                        "columns",
                        reading.columns(),
                        column -> Json.object()
                                .put("column", column.column())
                                .put("header", column.header())
                                .put("format", column.format()))
                .put("rows", reading.rows())
                .putEach(
                        "skipped",
                        reading.skipped(),
                        skipped -> Json.object()
                                .put("reason", skipped.reason())
                                .put("count", skipped.count())
                                .put("firstRows", skipped.firstRows()))
                .putEach(
                        "sample",
                        reading.sample(),
                        row -> Json.object().put("row", row.row()).put("values", row.values()))
                .put("notices", reading.notices());
    }

    private static List<Figure> facts(TableReading reading) {
        var facts = new ArrayList<Figure>();
        String dialect = reading.delimiter().isEmpty()
                ? ""
                : ", " + reading.encoding() + ", separated by " + reading.delimiter();
        facts.add(new Figure("Format", reading.format() + dialect));
        facts.add(new Figure("Header", "row " + reading.headerRow()));
        facts.add(new Figure("Data", Words.count(reading.rows(), "row")));
        if (!reading.skipped().isEmpty()) {
            facts.add(new Figure(
                    "Skipped",
                    reading.skipped().stream().map(ReadingReport::describe).collect(Collectors.joining("; "))));
        }
        var ignored = new ArrayList<>(reading.headers());
        reading.columns().forEach(column -> ignored.remove(column.header()));
        if (!ignored.isEmpty()) {
            facts.add(new Figure("Ignored columns", String.join(", ", ignored)));
        }
        return facts;
    }

    private static String describe(TableReading.SkippedRows skipped) {
        String rows = skipped.firstRows().stream().map(String::valueOf).collect(Collectors.joining(", "));
        return Words.count(skipped.count(), skipped.reason())
                + (skipped.count() == 1 ? " (row " : " (rows ")
                + rows
                + (skipped.count() > skipped.firstRows().size() ? ", …)" : ")");
    }

    private static Grid columns(TableReading reading) {
        Grid.Builder grid = Grid.titled("Columns")
                .text("Header in the file")
                .text("Read as")
                .text("Values");
        reading.columns().forEach(column -> grid.row(column.header(), column.column(), column.format()));
        return grid.build();
    }

    private static Grid sample(TableReading reading) {
        Grid.Builder grid = Grid.titled("The first rows, as understood").number("Row", Format.WHOLE);
        reading.columns().forEach(column -> grid.text(column.column()));
        for (TableReading.SampleRow row : reading.sample()) {
            var cells = new ArrayList<Object>(List.of(row.row()));
            cells.addAll(row.values());
            grid.row(cells.toArray());
        }
        return grid.build();
    }
}
