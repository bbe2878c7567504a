package org.pairlot.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.PricePath;
import org.pairlot.solver.model.Season;

/** Every way to price the weeks from some period on, numbered in dictionary order. Path 0 never marks down. */
public final class PricePaths {
    final Season season;
    final int firstPeriod;
    final int firstStep;

    /** By period, up to that of the salvage. */
    final double[] discount;

    private final Article article;

    /** [path][period]: the index of the price. Periods before the first have the first step. */
    private final List<byte[]> steps = new ArrayList<>();

    public PricePaths(Article article, int firstPeriod, int firstStep) {
        this.article = article;
        this.firstPeriod = firstPeriod;
        this.firstStep = firstStep;
        season = article.season();
        discount = new double[season.weeks() + 1];
        Arrays.setAll(discount, season::discount);
        byte[] path = new byte[season.weeks()];
        Arrays.fill(path, (byte) firstStep);
        enumerate(path, firstPeriod, firstStep);
    }

    public static PricePaths ofWholeSeason(Article article) {
        return new PricePaths(article, 0, 0);
    }

    private void enumerate(byte[] path, int period, int previous) {
        if (period == path.length) {
            steps.add(path.clone());
            return;
        }
        for (int step = previous; step <= lowestStep(period, previous); step++) {
            path[period] = (byte) step;
            enumerate(path, period + 1, step);
        }
    }

    /** The deepest mark-down that a period may have. */
    int lowestStep(int period, int previous) {
        return period < season.observationWeeks() ? previous : season.prices().size() - 1;
    }

    public int count() {
        return steps.size();
    }

    int step(int path, int period) {
        return steps.get(path)[period];
    }

    public PricePath path(int path) {
        List<Integer> all = new ArrayList<>();
        for (byte step : steps.get(path)) {
            all.add((int) step);
        }
        return new PricePath(all);
    }

    public int numberOf(PricePath path) {
        byte[] wanted = new byte[season.weeks()];
        for (int period = 0; period < wanted.length; period++) {
            wanted[period] = (byte) path.stepIn(period);
        }
        return Collections.binarySearch(steps, wanted, Arrays::compare);
    }

    /** Discounted. */
    public double markdownCost(int path) {
        double cost = 0;
        int previous = firstStep;
        for (int period = firstPeriod; period < season.weeks(); period++) {
            if (step(path, period) != previous) {
                cost += discount[period] * article.costs().markdownIn(period);
            }
            previous = step(path, period);
        }
        return cost;
    }

    /** What a piece earns, discounted, when it sells in a period; after the last one that is the salvage. */
    double worth(int path, int period) {
        return discount[period]
                * (period == season.weeks() ? season.salvage() : season.prices().get(step(path, period)));
    }
}
