package org.pairlot.data.files;

import static org.pairlot.data.table.Columns.PAIR;

import java.util.ArrayList;
import java.util.List;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.Column;
import org.pairlot.data.table.Layout;
import org.pairlot.data.table.Limits;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.Source;
import org.pairlot.data.table.Table;

/** Which branch of each pair is test and which control: {@code pair,test,control}. */
public final class AssignmentFile {
    /** Pairs without a name are numbered from 1. */
    public record Pair(String name, String test, String control) {}

    private static final Column TEST = Column.name("test", "testbranch", "teststore", "treatment", "testfiliale");
    private static final Column CONTROL =
            Column.name("control", "controlbranch", "controlstore", "kontrolle", "kontrollfiliale");

    private AssignmentFile() {}

    /** No branch and no pair occurs twice. */
    public static List<Pair> read(Source source, ReadOptions options, Feedback feedback) {
        Table table = Table.open(source, Layout.of(PAIR.optional(), TEST, CONTROL), options, feedback);
        var pairs = new ArrayList<Pair>();
        var names = new FirstRows(table, "pairs", Limits.PAIRS);
        var branches = new FirstRows(table, "branches", 2 * Limits.PAIRS);
        table.read(row -> {
            String name = row.has(PAIR) ? row.text(PAIR) : String.valueOf(pairs.size() + 1);
            names.requireNew(name, row, PAIR);
            branches.requireNew(row.text(TEST), row, TEST);
            branches.requireNew(row.text(CONTROL), row, CONTROL);
            pairs.add(new Pair(name, row.text(TEST), row.text(CONTROL)));
        });
        return List.copyOf(pairs);
    }
}
