package org.pairlot.solver.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model "demand = article's level × cell's share × life curve × price response", fitted to past articles.
 *
 * @param levels one per article
 */
record DemandFit(List<PastArticle> articles, List<Double> levels, Shares shares, CurveRegression regression) {
    private static final int MAX_ROUNDS = 60;
    private static final double SETTLED = 2e-4;

    /** Alternates between filling in the demand that sell-outs hid and fitting the model to it (the EM algorithm). */
    static DemandFit of(List<PastArticle> articles, Shares startShares, Curves startCurves, double assumedElasticity) {
        Shares shares = startShares;
        Curves curves = startCurves;
        List<Double> levels = articles.stream().map(article -> 0.0).toList();
        for (int round = 1; ; round++) {
            List<WeeklyDemand> demand = fillIn(articles, levels, shares, curves);
            List<Double> nextLevels = demand.stream().map(WeeklyDemand::level).toList();
            var regression = new CurveRegression(curves, demand, assumedElasticity);
            Curves nextCurves = regression.curves();
            if (round == MAX_ROUNDS || Math.max(nextCurves.distanceTo(curves), change(levels, nextLevels)) < SETTLED) {
                return new DemandFit(articles, nextLevels, shares, regression);
            }
            shares = shares.refitted(demand);
            curves = nextCurves;
            levels = nextLevels;
        }
    }

    private static List<WeeklyDemand> fillIn(
            List<PastArticle> articles, List<Double> levels, Shares shares, Curves curves) {
        return IntStream.range(0, articles.size())
                .parallel()
                .mapToObj(i -> new WeeklyDemand(articles.get(i), levels.get(i), shares.cells(), curves))
                .toList();
    }

    private static double change(List<Double> before, List<Double> after) {
        double moved = 0;
        double total = 0;
        for (int i = 0; i < after.size(); i++) {
            moved += Math.abs(after.get(i) - before.get(i));
            total += after.get(i);
        }
        return moved / total;
    }

    Curves curves() {
        return regression.curves();
    }

    /** What an article's level is measured against: its quantity, allowing for cells that it was not sent to. */
    double volumeOf(PastArticle article, EstimationOptions.Level basis) {
        double share = 0;
        for (int spell = 0; spell < article.spells(); spell++) {
            share += article.delivered(spell) > 0 ? shares.cells()[article.cell(spell)] : 0;
        }
        return basis.volume((double) article.pieces(), share);
    }

    SuccessClasses successClasses(EstimationOptions options) {
        List<SuccessClasses.Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < articles.size(); i++) {
            PastArticle article = articles.get(i);
            outcomes.add(new SuccessClasses.Outcome(
                    article.firstWeekSellThrough(), levels.get(i) / volumeOf(article, options.level())));
        }
        return SuccessClasses.of(outcomes, options);
    }
}
