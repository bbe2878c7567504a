package org.pairlot.analysis.study;

import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.analysis.checks.Holm;
import org.pairlot.analysis.checks.SecondaryChecks;
import org.pairlot.analysis.metric.Breakdown;
import org.pairlot.analysis.metric.PairValues;
import org.pairlot.analysis.signedrank.SignedRankTest;

/** A further metric or a commodity group, with its p-value corrected for all of them together. */
public record SecondaryResult(Breakdown.Kind kind, String name, Comparison comparison, double correctedPValue) {

    static List<SecondaryResult> of(List<Breakdown> breakdowns, SignedRankTest test) {
        List<Breakdown> usable = breakdowns.stream()
                .filter(part -> !part.outcomes().pairs().isEmpty())
                .toList();
        List<Comparison> comparisons = usable.stream()
                .map(part -> compare(part.outcomes().pairs(), test))
                .toList();
        double[] corrected = Holm.corrected(comparisons.stream()
                .mapToDouble(comparison -> comparison.result().pValue())
                .toArray());
        return IntStream.range(0, usable.size())
                .mapToObj(i -> new SecondaryResult(
                        usable.get(i).kind(), usable.get(i).name(), comparisons.get(i), corrected[i]))
                .toList();
    }

    private static Comparison compare(List<PairValues> pairs, SignedRankTest test) {
        return pairs.size() > SecondaryChecks.MAX_EXACT_PAIRS
                ? new Comparison(pairs, test.approximate(Comparison.differences(pairs)))
                : Comparison.of(pairs, test);
    }

    public boolean isSignificant() {
        return correctedPValue <= comparison.result().test().threshold();
    }
}
