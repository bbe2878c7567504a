package org.pairlot.analysis.signedrank;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Counts the sign patterns behind each rank sum, by a dynamic programme over the ranks. */
final class ExactDistribution extends NullDistribution {
    private static final int MAX_REMEMBERED_PAIRS = 200;
    // Without ties the distribution depends on the number of pairs alone, and simulations ask for it again and again.
    private static final Map<Integer, ExactDistribution> WITHOUT_TIES = new ConcurrentHashMap<>();

    // Entry i is the probability of a rank sum up to i * step, for the lower half only. Symmetry gives the rest, and
    // a small tail is summed directly, never as one less a large one.
    private final double[] cumulative;
    private final double step;

    private ExactDistribution(int[] doubledRanks) {
        super(doubledRanks);
        int unit = allEven(doubledRanks) ? 2 : 1;
        step = unit / 2.0;
        cumulative = countPatterns(doubledRanks, unit, (int) (mean() / step) + 1);
        double patterns = 0;
        for (int sum = 0; sum < cumulative.length; sum++) {
            patterns += cumulative[sum];
            cumulative[sum] = Math.scalb(patterns, -doubledRanks.length);
        }
    }

    static ExactDistribution counted(int[] risingDoubledRanks) {
        int pairs = risingDoubledRanks.length;
        if (pairs > MAX_REMEMBERED_PAIRS || hasTies(risingDoubledRanks)) {
            return new ExactDistribution(risingDoubledRanks);
        }
        return WITHOUT_TIES.computeIfAbsent(pairs, unused -> new ExactDistribution(risingDoubledRanks));
    }

    /** A double holds the 2^1000 patterns of 1,000 pairs, and is exact up to 53 pairs. */
    private static double[] countPatterns(int[] doubledRanks, int unit, int sums) {
        double[] counts = new double[sums];
        double[] shifted = new double[sums];
        counts[0] = 1;
        int reached = 1;
        for (int doubled : doubledRanks) {
            int rank = doubled / unit;
            reached = Math.min(sums, reached + rank);
            if (rank < reached) {
                // Copying first leaves a loop with one index, which the JIT vectorises.
                System.arraycopy(counts, 0, shifted, rank, reached - rank);
                add(shifted, counts, rank, reached);
            }
        }
        return counts;
    }

    private static void add(double[] source, double[] target, int from, int to) {
        for (int sum = from; sum < to; sum++) {
            target[sum] += source[sum];
        }
    }

    private static boolean allEven(int[] values) {
        int bits = 0;
        for (int value : values) {
            bits |= value;
        }
        return bits % 2 == 0;
    }

    private static boolean hasTies(int[] rising) {
        for (int index = 1; index < rising.length; index++) {
            if (rising[index] == rising[index - 1]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public double atMost(double rankSum) {
        double steps = Math.floor(rankSum / step);
        return steps < cumulative.length ? upTo(steps) : 1 - upTo(largest() / step - steps - 1);
    }

    private double upTo(double steps) {
        return steps < 0 ? 0 : cumulative[(int) steps];
    }
}
