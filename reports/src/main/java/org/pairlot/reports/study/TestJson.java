package org.pairlot.reports.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairlot.analysis.metric.PairValues;
import org.pairlot.analysis.signedrank.Interval;
import org.pairlot.analysis.signedrank.SignedRankResult;
import org.pairlot.analysis.study.Comparison;
import org.pairlot.reports.json.Json;

/** The JSON keys that a comparison and each analysis of a study share. */
final class TestJson {
    private TestJson() {}

    /** {@code morePairKeys} adds to each pair's keys. {@code significant} is null unless a verdict is due. */
    static Json of(Comparison comparison, Unit unit, boolean due, Function<PairValues, Json> morePairKeys) {
        SignedRankResult result = comparison.result();
        return Json.object()
                .putEach(
                        "pairs",
                        IntStream.range(0, comparison.pairs().size()).boxed().toList(),
                        index -> {
                            PairValues pair = comparison.pairs().get(index);
                            return Json.object()
                                    .put("pair", pair.pair())
                                    .putAll(morePairKeys.apply(pair))
                                    .put("difference", pair.difference())
                                    .put("signedRank", result.ranks().get(index));
                        })
                .put("rankSum", result.rankSum())
                .put("pValue", result.pValue())
                .put("meanDifference", result.meanDifference())
                .put("estimate", unit.effectOf(result.estimate()))
                .put("interval", of(unit.effectOf(result.interval())))
                .put("significant", due ? result.significant() : null)
                .put("exact", result.isExact())
                .put("alternative", result.test().alternative().label())
                .put("alpha", result.test().alpha())
                .put("threshold", result.test().threshold());
    }

    static Json of(Interval interval) {
        return Json.object()
                .put("low", interval.low())
                .put("high", interval.high())
                .put("level", interval.level());
    }

    /** The same keys where there is nothing to test. */
    static Json withoutPairs() {
        Json json = Json.object().put("pairs", List.of());
        List.of("rankSum", "pValue", "meanDifference", "estimate").forEach(key -> json.put(key, null));
        return json.put(
                        "interval",
                        Json.object().put("low", null).put("high", null).put("level", null))
                .put("significant", null);
    }
}
