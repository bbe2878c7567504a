package org.pairlot.data.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.solver.model.InvalidInputException;

/**
 * The row that heads a table. Of all rows near the top, under each delimiter or in each sheet, it is the one that names
 * the most columns.
 *
 * @param above the rows above it that are not empty
 */
record Header(RowSource rows, Cells cells, List<Cells> above, ColumnMatcher matcher) {
    private static final Comparator<Header> LIKELIER = Comparator.<Header>comparingInt(
                    header -> header.matcher.recognised())
            .thenComparingLong(Header::words);

    static Header find(Source source, Layout layout, ReadOptions options, Feedback feedback) throws IOException {
        List<RowSource> candidates = FileFormats.candidates(source, options, feedback);
        List<RowSource> named = candidates.stream()
                .filter(rows ->
                        options.sheet().filter(rows.sheet()::equalsIgnoreCase).isPresent())
                .toList();
        var headers = new ArrayList<Header>();
        var refusals = new ArrayList<InvalidInputException>();
        for (RowSource rows : named.isEmpty() ? candidates : named) {
            likeliestIn(rows, layout, options, refusals).ifPresent(headers::add);
        }
        Optional<Header> best = headers.stream().max(LIKELIER.thenComparingInt(header -> header.cells.width()));
        if (!refusals.isEmpty()
                && best.filter(header -> header.matcher.recognised() > 0).isEmpty()) {
            throw refusals.get(0);
        }
        Header header = best.orElseThrow(() ->
                new InvalidInputException(source.name() + " is empty. It needs a header row, and the data below it."));
        return header.rows.sheet().isEmpty() || !named.isEmpty()
                ? header
                : onlyFittingSheet(source, headers, options, feedback).orElse(header);
    }

    private static Optional<Header> likeliestIn(
            RowSource rows, Layout layout, ReadOptions options, List<InvalidInputException> refusals)
            throws IOException {
        var top = new ArrayList<Cells>();
        Header best = null;
        long characters = 0;
        try (RowSource.Cursor cursor = rows.open()) {
            for (Cells row = cursor.next();
                    row != null && top.size() <= Limits.ROWS_ABOVE_HEADER;
                    row = cursor.next()) {
                if (row.isEmpty()) {
                    continue;
                }
                var header = new Header(rows, row, List.copyOf(top), new ColumnMatcher(layout, options, row));
                best = best == null || LIKELIER.compare(header, best) > 0 ? header : best;
                characters += row.texts().stream().mapToLong(String::length).sum();
                if ((best.matcher.recognised() > 1 && best.matcher.isComplete())
                        || characters > Limits.ROW_CHARACTERS) {
                    break;
                }
                top.add(row);
            }
        } catch (InvalidInputException refusal) {
            // Under the wrong delimiter, quotes look broken. Under the right one, reading will meet this again.
            refusals.add(refusal);
        }
        return Optional.ofNullable(best);
    }

    private static Optional<Header> onlyFittingSheet(
            Source source, List<Header> sheets, ReadOptions options, Feedback feedback) {
        List<Header> fitting =
                sheets.stream().filter(sheet -> sheet.matcher.isComplete()).toList();
        if (fitting.size() > 1) {
            List<String> names =
                    fitting.stream().map(sheet -> sheet.rows.sheet()).toList();
            throw new InvalidInputException(source.name() + ": the sheets " + Faults.quote(names)
                    + " all have the columns. Choose one with --sheet.");
        }
        if (fitting.size() == 1 && (sheets.size() > 1 || options.sheet().isPresent())) {
            String missing = options.sheet()
                    .map(name -> "There is no sheet " + Faults.quote(name) + ". ")
                    .orElse("");
            feedback.notice(
                    missing + "The sheet " + Faults.quote(fitting.get(0).rows.sheet()) + " is read.");
        }
        return fitting.stream().findFirst();
    }

    /** Headers are words, where data is mostly figures. */
    private long words() {
        return cells.texts().stream()
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .count();
    }
}
