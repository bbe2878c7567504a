package org.pairlot.app.web;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pairlot.app.web.http.Form;
import org.pairlot.app.web.http.Visit;
import org.pairlot.data.table.ColumnsException;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.TableReading;

/** The fields that settle what an uploaded file leaves open. */
public final class ReadingForm {
    private static final String COLUMN = "column.";
    private static final List<String> FLAGS = List.of(
            ReadOptions.DECIMAL,
            ReadOptions.DATE_ORDER,
            ReadOptions.DATES,
            ReadOptions.YEAR,
            ReadOptions.ENCODING,
            ReadOptions.SHEET);

    /** The field that asks which header holds a column. */
    public record Mapping(String field, String label, List<Choice> choices) {}

    private ReadingForm() {}

    static ReadOptions options(Form form) {
        Map<String, String> settings = new HashMap<>();
        for (String field : form.values().keySet()) {
            if (FLAGS.contains(field) || field.startsWith(COLUMN)) {
                settings.put(field, form.text(field));
            }
        }
        return ReadOptions.fromMap(settings);
    }

    /** A field for each column that was found, that was not found for certain, or that the user has named. */
    public static List<Mapping> mappings(Visit visit, List<TableReading> readings) {
        Map<String, String> hints = new LinkedHashMap<>();
        Set<String> headers = new LinkedHashSet<>();
        for (TableReading reading : readings) {
            headers.addAll(reading.headers());
            reading.columns().forEach(used -> hints.putIfAbsent(used.column(), "Found: " + used.header()));
        }
        if (visit.error().orElse(null) instanceof ColumnsException doubt) {
            headers.addAll(doubt.headers());
            doubt.unresolved().forEach(open -> hints.put(open.column(), "Please choose"));
        }
        visit.form().values().keySet().stream()
                .filter(field -> field.startsWith(COLUMN) && visit.form().has(field))
                .forEach(field -> {
                    headers.add(visit.form().text(field));
                    hints.put(field.substring(COLUMN.length()), "Find it by its name");
                });
        headers.remove("");
        return hints.entrySet().stream()
                .map(hint -> new Mapping(
                        COLUMN + hint.getKey(), "Column for " + hint.getKey(), Choice.orNone(hint.getValue(), headers)))
                .toList();
    }

    /** Whether the fields are in use, or the error asks for one. */
    public static boolean isNeeded(Visit visit) {
        String error = visit.error().map(Throwable::toString).orElse("");
        return FLAGS.stream().anyMatch(flag -> visit.form().has(flag) || error.contains("--" + flag));
    }
}
