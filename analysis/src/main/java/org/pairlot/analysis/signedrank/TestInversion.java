package org.pairlot.analysis.signedrank;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds an interval's ends by testing shifted differences. The p-value against a shift rises with the shift and steps
 * only at Walsh averages. With ties the null distribution changes as well, so each shift gets its own.
 */
final class TestInversion {
    private final double tail;
    private int[] latestRanks;
    private NullDistribution latestDistribution;

    /** Takes the observed ranks and their distribution, which serves for every shift if there are no ties. */
    TestInversion(double tail, SignedRanks ranks, NullDistribution distribution) {
        this.tail = tail;
        latestRanks = ranks.doubledSizes();
        latestDistribution = distribution;
    }

    /** The least shift that the differences do not significantly exceed; minus infinity if they can exceed none. */
    double lowerEnd(WalshAverages averages) {
        SignedRanks unshifted = averages.ranksJustAbove(0);
        if (Math.scalb(1.0, -unshifted.size()) > tail) {
            return Double.NEGATIVE_INFINITY;
        }
        Map<Double, Boolean> rejectedAt = new HashMap<>();
        long rejected = 0;
        long kept = averages.count();
        long probe = Math.max(1, Math.min(kept - 1, likelyPosition(distributionOf(unshifted))));
        for (long stride = 1; kept - rejected > 1; stride = Math.min(2 * stride, averages.count())) {
            if (rejectedAt.computeIfAbsent(averages.select(probe), shift -> pValueJustAbove(averages, shift) <= tail)) {
                rejected = probe;
                probe = Math.min(probe + stride, (rejected + kept) / 2);
            } else {
                kept = probe;
                probe = Math.max(probe - stride, (rejected + kept) / 2);
            }
        }
        return averages.asDecimal(averages.select(kept)).doubleValue();
    }

    /** The critical rank sum. Without ties it is the position sought, and with them near it. */
    private long likelyPosition(NullDistribution distribution) {
        long low = 0;
        long high = (long) distribution.largest();
        while (low < high) {
            long middle = (low + high) / 2;
            if (distribution.atMost((double) middle) > tail) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private double pValueJustAbove(WalshAverages averages, double shift) {
        SignedRanks ranks = averages.ranksJustAbove(shift);
        return distributionOf(ranks).atLeast(ranks.rankSum());
    }

    private NullDistribution distributionOf(SignedRanks ranks) {
        int[] sizes = ranks.doubledSizes();
        if (!Arrays.equals(sizes, latestRanks)) {
            latestRanks = sizes;
            latestDistribution = latestDistribution.isExact() ? ranks.nullDistribution() : ranks.normalApproximation();
        }
        return latestDistribution;
    }
}
