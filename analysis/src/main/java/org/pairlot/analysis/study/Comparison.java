package org.pairlot.analysis.study;

import java.util.List;
import java.util.Optional;
import org.pairlot.analysis.metric.PairValues;
import org.pairlot.analysis.signedrank.SignedRankResult;
import org.pairlot.analysis.signedrank.SignedRankTest;

/** One or more pairs and the test of their differences, whose ranks are in the pairs' order. */
public record Comparison(List<PairValues> pairs, SignedRankResult result) {
    public Comparison {
        pairs = List.copyOf(pairs);
    }

    public static Comparison of(List<PairValues> pairs, SignedRankTest test) {
        return new Comparison(pairs, test.apply(differences(pairs)));
    }

    /** Empty if there are no pairs. */
    static Optional<Comparison> ofAny(List<PairValues> pairs, SignedRankTest test) {
        return pairs.isEmpty() ? Optional.empty() : Optional.of(of(pairs, test));
    }

    static double[] differences(List<PairValues> pairs) {
        return pairs.stream().mapToDouble(PairValues::difference).toArray();
    }

    public double meanTestValue() {
        return pairs.stream().mapToDouble(PairValues::testValue).sum() / pairs.size();
    }

    public double meanControlValue() {
        return pairs.stream().mapToDouble(PairValues::controlValue).sum() / pairs.size();
    }

    /** The number of pairs in which the test branch did better. */
    public long wins() {
        return pairs.stream().filter(pair -> pair.difference() > 0).count();
    }

    /** The number of pairs without a difference, which get no rank. */
    public long draws() {
        return pairs.stream().filter(pair -> pair.difference() == 0).count();
    }

    /** Whether even a win in every pair would not be significant. */
    public boolean hasTooFewPairs() {
        SignedRankTest test = result.test();
        return test.alternative().tails() * result.distribution().atMost(0) > test.threshold();
    }
}
