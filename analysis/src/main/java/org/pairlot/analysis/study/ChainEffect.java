package org.pairlot.analysis.study;

import org.pairlot.analysis.metric.Worth;
import org.pairlot.analysis.signedrank.Interval;
import org.pairlot.analysis.signedrank.SignedRankResult;

/**
 * The effect in money if every branch of the chain had had it: profit on the counted articles in an RRO study, and
 * revenue over the counted weeks otherwise.
 *
 * @param assumed how many of the branches have no sales in the study, so that their size was estimated
 */
public record ChainEffect(double estimate, Interval interval, int branches, int assumed) {
    static ChainEffect of(SignedRankResult result, Worth worth) {
        return new ChainEffect(
                worth.money().applyAsDouble(result.estimate()),
                result.interval().map(worth.money()),
                worth.branches(),
                worth.assumed());
    }
}
