package org.pairlot.solver.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model "demand = article's level × cell's share × life curve × price response", fitted to past articles.
 *
 * @param levels one per article
 */
record DemandFit(List<PastArticle> articles, List<Double> levels, Shares shares, CurveRegression regression) {
    private static final int MAX_ROUNDS = 40;
    private static final double SETTLED = 5e-4;

    /** Enough for a fit that only measures errors of several percent. */
    private static final double ROUGHLY_SETTLED = 5e-3;

    private record Start(List<PastArticle> articles, List<Double> levels, Shares shares, Curves curves) {}

    static DemandFit of(List<PastArticle> articles, Shares shares, Curves curves, double assumedElasticity) {
        List<Double> unknown = Collections.nCopies(articles.size(), 0.0);
        return iterate(new Start(articles, unknown, shares, curves), assumedElasticity, SETTLED);
    }

    /** A fit of just the articles at these positions. It starts from this one, which saves most of its rounds. */
    DemandFit refit(List<Integer> positions, double assumedElasticity) {
        var start = new Start(
                positions.stream().map(articles::get).toList(),
                positions.stream().map(levels::get).toList(),
                shares,
                curves());
        return iterate(start, assumedElasticity, ROUGHLY_SETTLED);
    }

    /** Alternates between filling in the demand that sell-outs hid and fitting the model to it (the EM algorithm). */
    private static DemandFit iterate(Start start, double assumedElasticity, double settled) {
        List<PastArticle> articles = start.articles();
        Shares shares = start.shares();
        Curves curves = start.curves();
        List<Double> levels = start.levels();
        for (int round = 1; ; round++) {
            List<WeeklyDemand> demand = fillIn(articles, levels, shares, curves);
            List<Double> nextLevels = demand.stream().map(WeeklyDemand::level).toList();
            var regression = new CurveRegression(curves, demand, assumedElasticity);
            Curves nextCurves = regression.curves();
            // The first round's result still rests on the shares that it was given.
            boolean still = round > 1 && Math.max(nextCurves.distanceTo(curves), change(levels, nextLevels)) < settled;
            if (still || round == MAX_ROUNDS) {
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
