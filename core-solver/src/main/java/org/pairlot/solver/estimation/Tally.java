package org.pairlot.solver.estimation;

import java.util.Arrays;

/** Observed against expected demand for a number of groups, kept apart for two halves of the articles. */
final class Tally {
    static final int HALVES = 2;
    private static final double LEAST_VARIANCE = 1e-6;

    /** [half][group] */
    private final double[][] observed;

    private final double[][] expected;

    Tally(int groups) {
        observed = new double[HALVES][groups];
        expected = new double[HALVES][groups];
    }

    int groups() {
        return observed[0].length;
    }

    void add(int half, int group, double demand, double expectation) {
        observed[half][group] += demand;
        expected[half][group] += expectation;
    }

    /** Adds one of this tally's groups to a group of another, with the expectation scaled. */
    void passOn(int group, Tally other, int otherGroup, double scale) {
        for (int half = 0; half < HALVES; half++) {
            other.add(half, otherGroup, observed[half][group], expected[half][group] * scale);
        }
    }

    double observed(int group) {
        return observed[0][group] + observed[1][group];
    }

    double expected(int group) {
        return expected[0][group] + expected[1][group];
    }

    /** Each group's observed over expected demand, drawn towards 1 the more, the less it has shown. */
    double[] shrunkRatios() {
        double prior = priorUnits();
        double[] ratios = new double[groups()];
        Arrays.setAll(ratios, group -> (observed(group) + prior) / (expected(group) + prior));
        return ratios;
    }

    /**
     * The demand at which a group's own figure gets half the weight: noise over signal. Only a difference that shows in
     * both halves is signal, so clumped demand is not taken for a lasting trait. With one half, noise is Poisson's.
     */
    private double priorUnits() {
        double agreement = 0;
        double overlap = 0;
        double squares = 0;
        double expectedSquares = 0;
        double expectedSum = 0;
        for (int group = 0; group < groups(); group++) {
            double first = observed[0][group] - expected[0][group];
            double second = observed[1][group] - expected[1][group];
            agreement += first * second;
            overlap += expected[0][group] * expected[1][group];
            squares += first * first + second * second;
            expectedSquares += expected[0][group] * expected[0][group] + expected[1][group] * expected[1][group];
            expectedSum += expected(group);
        }
        double signal = overlap > 0 ? agreement / overlap : (squares - expectedSum) / expectedSquares;
        signal = Math.max(LEAST_VARIANCE, signal);
        double noise = Math.max(1, (squares - signal * expectedSquares) / expectedSum);
        return noise / signal;
    }
}
