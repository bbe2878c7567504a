package org.pairlot.analysis.study;

import java.util.List;
import java.util.Optional;
import org.pairlot.analysis.metric.Outcomes;
import org.pairlot.analysis.metric.Scope;
import org.pairlot.analysis.signedrank.SignedRankTest;

/**
 * The test of one part of a study.
 *
 * @param comparison empty while no pair is usable
 * @param adjustment how the differences were adjusted; empty if they were not
 */
public record Analysis(
        Scope scope, Optional<Comparison> comparison, List<Outcomes.Unusable> unusable, String adjustment) {
    static Analysis of(Scope scope, Outcomes outcomes, SignedRankTest test) {
        return new Analysis(
                scope, Comparison.ofAny(outcomes.pairs(), test), outcomes.unusable(), outcomes.adjustment());
    }
}
