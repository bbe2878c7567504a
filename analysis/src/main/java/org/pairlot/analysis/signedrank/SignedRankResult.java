package org.pairlot.analysis.signedrank;

/**
 * What a {@link SignedRankTest} found. Effects are in the unit of the differences.
 *
 * @param estimate Hodges and Lehmann's: the median of the averages of every two differences, zeros included
 * @param interval the effects that the same test does not reject
 * @param significant whether the p-value is at most the test's {@link SignedRankTest#threshold() threshold}
 */
public record SignedRankResult(
        SignedRankTest test,
        SignedRanks ranks,
        NullDistribution distribution,
        double pValue,
        double meanDifference,
        double estimate,
        Interval interval,
        boolean significant) {

    /** The sum of the positive ranks. */
    public double rankSum() {
        return ranks.rankSum();
    }

    /** Whether the p-value is exact: it is up to {@value NullDistribution#MAX_EXACT_PAIRS} non-zero differences. */
    public boolean isExact() {
        return distribution.isExact();
    }
}
