package org.pairlot.solver.estimation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.solver.estimation.PriceResponse.Evidence;

/**
 * Which depths of mark-down a history shows, each rounded to its nearest knot. Price can be told from age only where
 * articles of one age had different prices, so a depth is separated if such weeks link it to the start price.
 */
final class MarkdownEvidence {
    private static final int KNOTS = knotOf(1) + 1;

    private final int[] articleWeeks = new int[KNOTS];
    private final BitSet separated = new BitSet();

    MarkdownEvidence(List<PastArticle> articles) {
        List<BitSet> depthsByAge = new ArrayList<>();
        for (PastArticle article : articles) {
            for (int period = 0; period < article.weeks(); period++) {
                if (period == depthsByAge.size()) {
                    depthsByAge.add(new BitSet());
                }
                if (article.unitsIn(period) > 0) {
                    articleWeeks[knotOf(article.depth(period))]++;
                    depthsByAge.get(period).set(knotOf(article.depth(period)));
                }
            }
        }
        separated.set(0);
        for (int link = 0; link < KNOTS; link++) {
            depthsByAge.stream().filter(separated::intersects).forEach(separated::or);
        }
    }

    /** The responses to a season's lower prices. A deeper mark-down never gets less demand than a lighter one. */
    List<PriceResponse> responses(List<Double> prices, CurveRegression regression, double assumedElasticity) {
        Curves curves = regression.curves();
        List<PriceResponse> responses = new ArrayList<>();
        double factor = 1;
        for (double price : prices.subList(1, prices.size())) {
            double depth = 1 - price / prices.get(0);
            Evidence evidence = evidenceFor(depth);
            boolean assumed = evidence == Evidence.ASSUMED;
            factor = Math.max(
                    factor, assumed ? Math.exp(assumedElasticity * Curves.logCut(depth)) : curves.response(depth));
            boolean hasError =
                    !assumed && evidence != Evidence.EXTRAPOLATED && Curves.knotBelow(depth) + 1 < curves.knots();
            double error = hasError ? factor * regression.standardError(depth) : Double.NaN;
            responses.add(new PriceResponse(price, depth, factor, error, evidence, articleWeeks[knotOf(depth)]));
        }
        return responses;
    }

    private Evidence evidenceFor(double depth) {
        int knot = knotOf(depth);
        List<Integer> seen = IntStream.range(1, KNOTS)
                .filter(other -> articleWeeks[other] > 0)
                .boxed()
                .toList();
        if (seen.isEmpty()) {
            return Evidence.ASSUMED;
        }
        int nearest = seen.stream()
                .min(Comparator.comparingInt(other -> Math.abs(other - knot)))
                .orElseThrow();
        if (!separated.get(nearest)) {
            return Evidence.CONFOUNDED;
        }
        if (knot > seen.get(seen.size() - 1)) {
            return Evidence.EXTRAPOLATED;
        }
        return nearest == knot ? Evidence.MEASURED : Evidence.INTERPOLATED;
    }

    private static int knotOf(double depth) {
        return (int) Math.round(depth / Curves.KNOT_SPACING);
    }
}
