package org.pairlot.solver.estimation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pairlot.solver.model.InvalidInputException;

/** One article's rows as they are read, packed so that millions fit in memory. */
final class ArticleRows {
    private static final int SIZE_BITS = 10;
    private static final int SIZE_MASK = (1 << SIZE_BITS) - 1;
    private static final int MAX_BRANCH = Integer.MAX_VALUE >> (SIZE_BITS + 1);
    private static final int DELIVERY = 1;
    private static final int FIELDS = 3;

    /** For each row: branch, size and the delivery flag in one number, then the week, then the pieces. */
    private int[] rows = new int[16 * FIELDS];

    private int count;
    private final TreeMap<Integer, WeekPrices> weeks = new TreeMap<>();
    private final CellTotals supplied = new CellTotals();

    void sale(int branch, int size, int week, double price, int units) {
        if (units != 0) {
            add(cell(branch, size) << 1, week, units);
        }
        if (units >= 0) {
            weeks.computeIfAbsent(week, any -> new WeekPrices()).add(price, units);
        }
    }

    void delivery(int branch, int size, int week, int pieces) {
        add((cell(branch, size) << 1) | DELIVERY, week, pieces);
    }

    /** Returns the total that was first given for this branch and size. */
    int supplied(int branch, int size, int pieces) {
        return supplied.firstOf(branch, size, pieces);
    }

    /** The weeks that have a row other than a return, in order. */
    NavigableMap<Integer, WeekPrices> weeks() {
        return weeks;
    }

    /** Rows before the first week count in it, and those after the last period are left out. */
    void forEachCell(int firstWeek, int periods, ArticleSales.CellVisitor visitor) {
        long[] order = new long[count];
        Arrays.setAll(order, row -> ((long) (rows[row * FIELDS] >> 1) << Integer.SIZE) | row);
        Arrays.sort(order);
        int[] sold = new int[periods];
        int[] delivered = new int[periods];
        for (int i = 0; i < count; i++) {
            int at = (int) order[i] * FIELDS;
            long period = Math.max(0, (long) rows[at + 1] - firstWeek);
            if (period < periods) {
                int[] pieces = (rows[at] & DELIVERY) == 0 ? sold : delivered;
                pieces[(int) period] += rows[at + 2];
            }
            int cell = rows[at] >> 1;
            if (i + 1 == count || (order[i + 1] >> Integer.SIZE) != cell) {
                visitor.cell(cell >> SIZE_BITS, cell & SIZE_MASK, sold, delivered);
                Arrays.fill(sold, 0);
                Arrays.fill(delivered, 0);
            }
        }
    }

    private static int cell(int branch, int size) {
        if (size > SIZE_MASK || branch > MAX_BRANCH) {
            throw new InvalidInputException("There are more than " + SIZE_MASK + " sizes or " + MAX_BRANCH
                    + " branches, which is the limit. Check which columns are read as size and branch.");
        }
        return (branch << SIZE_BITS) | size;
    }

    private void add(int key, int week, int pieces) {
        int at = count++ * FIELDS;
        if (at == rows.length) {
            rows = Arrays.copyOf(rows, (count + count / 2) * FIELDS);
        }
        rows[at] = key;
        rows[at + 1] = week;
        rows[at + 2] = pieces;
    }

    /** The totals seen so far: by size, an array over the branches that holds the pieces plus one, or zero. */
    private final class CellTotals {
        private final Map<Integer, int[]> bySize = new HashMap<>();

        int firstOf(int branch, int size, int pieces) {
            int[] totals = bySize.getOrDefault(size, new int[0]);
            if (branch >= totals.length) {
                totals = Arrays.copyOf(totals, branch + branch / 2 + 1);
                bySize.put(size, totals);
            }
            if (totals[branch] == 0) {
                totals[branch] = pieces + 1;
                delivery(branch, size, SalesHistory.AT_LAUNCH, pieces);
            }
            return totals[branch] - 1;
        }
    }
}
