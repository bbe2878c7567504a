package org.pairlot.experiment.pairing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Recent revenue, taken apart on the log scale into each branch's size, the week's effect on the whole chain, and the
 * branch's own moves around both. Medians do the splitting, so neither gaps nor odd weeks shift it. A week whose
 * revenue is not positive says only that the branch was shut, and is a gap here.
 */
public final class SalesMoves {
    private static final int POLISHES = 2;

    private final BranchHistory history;
    private final Map<String, Integer> rows = new HashMap<>();
    private final double[] sizes;
    private final double[] weekEffects;
    // By branch and week, with NaN for a gap.
    private final double[][] moves;

    private SalesMoves(BranchHistory history) {
        this.history = history;
        List<String> branches = history.branches();
        sizes = new double[branches.size()];
        weekEffects = new double[history.weeks()];
        moves = new double[branches.size()][];
        for (String branch : branches) {
            double[] logs = history.weekly(branch, HistoryFigure.REVENUE);
            Arrays.setAll(logs, week -> logs[week] > 0 ? Math.log(logs[week]) : Double.NaN);
            moves[rows.size()] = logs;
            rows.put(branch, rows.size());
        }
        takeOutSizes();
        for (int polish = 0; polish < POLISHES; polish++) {
            takeOutWeekEffects();
            takeOutSizes();
        }
    }

    /** The moves in a history's last weeks. */
    public static SalesMoves of(BranchHistory history, int lastWeeks) {
        return new SalesMoves(history.slice(Math.max(0, history.weeks() - lastWeeks), history.weeks()));
    }

    /** The weeks that were taken apart. */
    public BranchHistory history() {
        return history;
    }

    /** The logarithm of a branch's revenue in an ordinary week; NaN without any revenue. */
    public double size(String branch) {
        Integer row = rows.get(branch);
        return row == null ? Double.NaN : sizes[row];
    }

    /** By how much a branch ran above its usual share of the chain each week, as a logarithm; NaN for a gap. */
    public double[] weekly(String branch) {
        Integer row = rows.get(branch);
        return row == null ? history.weekly(branch, HistoryFigure.REVENUE) : moves[row].clone();
    }

    /** The number of weeks in which a branch had revenue. */
    public int knownWeeks(String branch) {
        return Gaps.known(weekly(branch)).length;
    }

    /** The number of weeks in which any branch had revenue. */
    public int knownWeeks() {
        return Gaps.known(weekEffects).length;
    }

    private void takeOutSizes() {
        for (int row = 0; row < moves.length; row++) {
            double median = Gaps.median(moves[row]);
            sizes[row] += median;
            for (int week = 0; week < weekEffects.length; week++) {
                moves[row][week] -= median;
            }
        }
    }

    private void takeOutWeekEffects() {
        double[] column = new double[moves.length];
        for (int week = 0; week < weekEffects.length; week++) {
            for (int row = 0; row < moves.length; row++) {
                column[row] = moves[row][week];
            }
            double median = Gaps.median(column);
            weekEffects[week] += median;
            for (double[] branch : moves) {
                branch[week] -= median;
            }
        }
    }
}
