package org.pairlot.solver.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * One Newton step of the regression "log demand = article's level + life curve + price response" on weekly totals.
 *
 * <p>Each article has its own level, so that a slow seller's mark-down is compared with its own earlier weeks, and each
 * week of age its own value, so that it is compared with articles of that age. Weeks without evidence are interpolated:
 * the life curve is a trend plus a random walk, and the data choose how strong either is. The unknowns are the life curve
 * by period, then its trend, then the response by knot.
 */
final class CurveRegression {
    private static final double[] TREND_SPREADS = {0.001, 0.2};
    private static final double[] WALK_SPREADS = {0.002, 0.01, 0.02, 0.04, 0.08, 0.16, 0.32, 0.64};

    /**
     * How far the elasticity may lie from the assumed one, and how far it may change from knot to knot. Both are wide,
     * so that a depth with a few weeks of evidence keeps its own response.
     */
    private static final double ELASTICITY_SPREAD = 2;

    private static final double BEND_SPREAD = 1;
    private static final double PINNED = 1e6;

    /** Caps a week's pull on the step while the curves are still far off. */
    private static final double LARGEST_RESIDUAL = 5;

    private static final double LARGEST_DISPERSION = 10;

    private final Curves current;
    private final int trend;
    private final int firstKnot;
    private final int unknowns;
    private final NormalEquations.Solution solution;

    CurveRegression(Curves current, List<WeeklyDemand> articles, double assumedElasticity) {
        this.current = current;
        trend = current.weeks();
        firstKnot = trend + 1;
        unknowns = firstKnot + current.knots();
        var equations = new NormalEquations(unknowns);
        double dispersion = dispersion(articles);
        articles.forEach(article -> addWeeks(equations, article, dispersion));
        addResponsePrior(equations, assumedElasticity);
        solution = withLikeliestLifePrior(equations);
    }

    Curves curves() {
        double[] values = solution.values();
        return new Curves(
                Arrays.stream(values, 0, trend).map(life -> life - values[0]).toArray(),
                Arrays.stream(values, firstKnot, unknowns)
                        .map(knot -> knot - values[firstKnot])
                        .toArray());
    }

    /** The standard error of the logarithm of the response, for a depth within the knots. */
    double standardError(double depth) {
        double[] combination = new double[unknowns];
        int knot = firstKnot + Curves.knotBelow(depth);
        combination[knot] = 1 - Curves.alongSegment(depth);
        combination[knot + 1] = Curves.alongSegment(depth);
        combination[firstKnot] -= 1;
        return solution.standardError(combination);
    }

    /** Taking the article's weighted mean out of its weeks is the same as fitting a level for it. */
    private void addWeeks(NormalEquations equations, WeeklyDemand weeks, double dispersion) {
        double[] sums = new double[unknowns];
        double targets = 0;
        double weights = 0;
        for (int period = 0; period < weeks.article().weeks(); period++) {
            double expected = weeks.expectedIn(period);
            if (expected > 0) {
                double depth = weeks.article().depth(period);
                int knot = firstKnot + Curves.knotBelow(depth);
                int[] terms = {period, knot, knot + 1};
                double[] coefficients = {1, 1 - Curves.alongSegment(depth), Curves.alongSegment(depth)};
                double residual = Math.min(LARGEST_RESIDUAL, weeks.demandIn(period) / expected - 1);
                double target = Math.log(current.life(period) * current.response(depth)) + residual;
                double weight = expected / (1 + dispersion * expected);
                equations.add(terms, coefficients, target, weight);
                for (int i = 0; i < terms.length; i++) {
                    sums[terms[i]] += weight * coefficients[i];
                }
                targets += weight * target;
                weights += weight;
            }
        }
        if (weights > 0) {
            equations.add(IntStream.range(0, unknowns).toArray(), sums, targets, -1 / weights);
        }
    }

    /** The relative variance of a week's demand beyond Poisson's, which weather and campaigns cause. */
    private static double dispersion(List<WeeklyDemand> articles) {
        UnivariateFunction excess = dispersion -> {
            double sum = 0;
            for (WeeklyDemand weeks : articles) {
                double squares = 0;
                int seen = 0;
                for (int period = 0; period < weeks.article().weeks(); period++) {
                    double expected = weeks.expectedIn(period);
                    if (expected > 0) {
                        double residual = weeks.demandIn(period) - expected;
                        squares += residual * residual / (expected * (1 + dispersion * expected));
                        seen++;
                    }
                }
                sum += squares - Math.max(0, seen - 1);
            }
            return sum;
        };
        if (excess.value(0) <= 1e-9) {
            return 0;
        }
        return excess.value(LARGEST_DISPERSION) >= 0
                ? LARGEST_DISPERSION
                : new BrentSolver(1e-8).solve(200, excess, 0, LARGEST_DISPERSION);
    }

    private void addResponsePrior(NormalEquations equations, double assumedElasticity) {
        equations.add(new int[] {firstKnot}, new double[] {1}, 0, PINNED);
        equations.add(
                new int[] {firstKnot, firstKnot + 1},
                new double[] {-1 / width(0), 1 / width(0)},
                assumedElasticity,
                precision(ELASTICITY_SPREAD));
        for (int knot = 1; knot + 1 < current.knots(); knot++) {
            double before = 1 / width(knot - 1);
            double after = 1 / width(knot);
            equations.add(
                    new int[] {firstKnot + knot - 1, firstKnot + knot, firstKnot + knot + 1},
                    new double[] {before, -before - after, after},
                    0,
                    precision(BEND_SPREAD));
        }
    }

    private NormalEquations.Solution withLikeliestLifePrior(NormalEquations data) {
        NormalEquations.Solution best = null;
        double bestEvidence = Double.NEGATIVE_INFINITY;
        for (double trendSpread : TREND_SPREADS) {
            for (double walkSpread : WALK_SPREADS) {
                NormalEquations.Solution tried = withLifePrior(data, trendSpread, walkSpread);
                double evidence = tried.logEvidence() - Math.log(trendSpread) - (trend - 1) * Math.log(walkSpread);
                if (evidence > bestEvidence) {
                    best = tried;
                    bestEvidence = evidence;
                }
            }
        }
        return Objects.requireNonNull(best, "No life curve has a finite likelihood");
    }

    private NormalEquations.Solution withLifePrior(NormalEquations data, double trendSpread, double walkSpread) {
        NormalEquations equations = data.copy();
        equations.add(new int[] {0}, new double[] {1}, 0, PINNED);
        equations.add(new int[] {trend}, new double[] {1}, 0, precision(trendSpread));
        for (int period = 1; period < trend; period++) {
            equations.add(new int[] {period, period - 1, trend}, new double[] {1, -1, -1}, 0, precision(walkSpread));
        }
        return equations.solve();
    }

    private static double width(int segment) {
        return Curves.logCutAt(segment + 1) - Curves.logCutAt(segment);
    }

    private static double precision(double spread) {
        return 1 / (spread * spread);
    }
}
