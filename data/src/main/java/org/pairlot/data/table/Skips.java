package org.pairlot.data.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.solver.text.Words;

/** Keeps count of the rows that hold text but no data, so that none is left out silently. */
final class Skips {
    enum Reason {
        TITLE("title"),
        HEADER("repeated header"),
        TOTAL("total"),
        NOTE("note");

        private final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    private static final int LISTED_ROWS = 5;

    private static final class Tally {
        final List<Long> firstRows = new ArrayList<>();
        final String firstText;
        long count;

        Tally(Cells first) {
            firstText = first.text(first.firstFilled());
        }
    }

    private final Map<Reason, Tally> tallies = new EnumMap<>(Reason.class);
    private String firstSpared = "";

    void add(Reason reason, Cells cells) {
        Tally tally = tallies.computeIfAbsent(reason, key -> new Tally(cells));
        if (tally.count++ < LISTED_ROWS) {
            tally.firstRows.add(cells.row());
        }
    }

    /** Notes a row that looks like a total, but is read. */
    void spare(long row, String label) {
        if (firstSpared.isEmpty()) {
            firstSpared = "Row " + row + " (" + Faults.quote(label)
                    + ") is read as data, since more rows follow. Remove it if it sums up others.";
        }
    }

    List<TableReading.SkippedRows> list() {
        var list = new ArrayList<TableReading.SkippedRows>();
        tallies.forEach((reason, tally) ->
                list.add(new TableReading.SkippedRows(reason.words, tally.count, List.copyOf(tally.firstRows))));
        return list;
    }

    void announce(Feedback feedback) {
        if (!firstSpared.isEmpty()) {
            feedback.notice(firstSpared);
        }
        tallies.forEach((reason, tally) -> {
            String rows = tally.firstRows.stream().map(String::valueOf).collect(Collectors.joining(", "));
            String more = tally.count > LISTED_ROWS ? " and " + Words.grouped(tally.count - LISTED_ROWS) + " more" : "";
            String text = Faults.quote(tally.firstText);
            feedback.notice(
                    tally.count == 1
                            ? "Row " + rows + " (" + text + ") is skipped as a " + reason.words + "."
                            : "Rows " + rows + more + " (" + text + ", …) are skipped as " + reason.words + "s.");
        });
    }
}
