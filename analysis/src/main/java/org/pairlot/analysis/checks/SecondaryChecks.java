package org.pairlot.analysis.checks;

import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.analysis.signedrank.NullDistribution;
import org.pairlot.analysis.signedrank.SignedRankTest;
import org.pairlot.analysis.signedrank.SignedRanks;

/**
 * Whether a verdict hangs on the choice of test or on a single pair. None of these overrules it.
 *
 * @param pairedT NaN where the differences do not vary
 * @param leftOut the result without each pair, in the pairs' order; empty for a single pair
 */
public record SecondaryChecks(double signFlip, double pairedT, List<WithoutPair> leftOut) {
    /** Above this, secondary results use the normal approximation: they are many, and it is close by then. */
    public static final int MAX_EXACT_PAIRS = 150;

    /** The signed-rank test of all pairs but one. The estimate is in the unit of the differences. */
    public record WithoutPair(double estimate, double pValue, boolean significant) {}

    public SecondaryChecks {
        leftOut = List.copyOf(leftOut);
    }

    public static SecondaryChecks of(double[] differences, SignedRankTest test) {
        return new SecondaryChecks(
                MeanTests.signFlip(differences, test.alternative()),
                MeanTests.pairedT(differences, test.alternative()),
                IntStream.range(0, differences.length > 1 ? differences.length : 0)
                        .mapToObj(pair -> without(pair, differences, test))
                        .toList());
    }

    /** Whether the sign-flip test counted all patterns, rather than a random sample of them. */
    public boolean isSignFlipExact() {
        return leftOut.size() <= MeanTests.MAX_ENUMERATED_PAIRS;
    }

    private static WithoutPair without(int left, double[] differences, SignedRankTest test) {
        double[] rest = IntStream.range(0, differences.length)
                .filter(pair -> pair != left)
                .mapToDouble(pair -> differences[pair])
                .toArray();
        SignedRanks ranks = SignedRanks.of(rest);
        NullDistribution distribution =
                differences.length > MAX_EXACT_PAIRS ? ranks.normalApproximation() : ranks.nullDistribution();
        double pValue = distribution.pValue(ranks.rankSum(), test.alternative());
        return new WithoutPair(SignedRankTest.estimate(rest), pValue, pValue <= test.threshold());
    }
}
