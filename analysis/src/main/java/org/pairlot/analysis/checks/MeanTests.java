package org.pairlot.analysis.checks;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.pairlot.analysis.signedrank.SignFlips;
import org.pairlot.experiment.study.Alternative;

/** Two tests of the mean difference, which weigh a pair by its size rather than its rank. */
final class MeanTests {
    static final int MAX_ENUMERATED_PAIRS = 32;
    private static final int REDRAWS = 100_000;
    private static final long SEED = 1;

    private MeanTests() {}

    /** The share of sign patterns with a mean as extreme: of all for a small study, else of seeded random ones. */
    static double signFlip(double[] differences, Alternative alternative) {
        // The same terms added in another order must still count as equal.
        double rounding = 1e-12 * Arrays.stream(differences).map(Math::abs).sum();
        if (differences.length > MAX_ENUMERATED_PAIRS) {
            double[] extremes = SignFlips.extremes(differences, alternative, REDRAWS, SEED);
            return (double) Arrays.stream(extremes)
                            .filter(sum -> sum >= extremes[0] - rounding)
                            .count()
                    / REDRAWS;
        }
        double sum = Arrays.stream(differences).sum();
        return switch (alternative) {
            case GREATER -> shareReaching(differences, sum - rounding);
            case LESS -> shareReaching(differences, -sum - rounding);
            case TWO_SIDED -> Math.min(1, 2 * shareReaching(differences, Math.abs(sum) - rounding));
        };
    }

    /** Student's paired t-test; NaN where the differences do not vary. */
    static double pairedT(double[] differences, Alternative alternative) {
        SummaryStatistics summary = new SummaryStatistics();
        Arrays.stream(differences).forEach(summary::addValue);
        if (!(summary.getStandardDeviation() > 0)) {
            return Double.NaN;
        }
        double statistic = summary.getMean() / summary.getStandardDeviation() * Math.sqrt(differences.length);
        TDistribution student = new TDistribution(differences.length - 1);
        return switch (alternative) {
            case GREATER -> student.cumulativeProbability(-statistic);
            case LESS -> student.cumulativeProbability(statistic);
            case TWO_SIDED -> 2 * student.cumulativeProbability(-Math.abs(statistic));
        };
    }

    /** Meets in the middle: 30 pairs take two lists of 2^15 sums in place of one of 2^30. */
    private static double shareReaching(double[] differences, double least) {
        int half = differences.length / 2;
        double[] front = risingSums(Arrays.copyOfRange(differences, 0, half));
        double[] back = risingSums(Arrays.copyOfRange(differences, half, differences.length));
        long reaching = 0;
        int tooSmall = back.length;
        for (double sum : front) {
            while (tooSmall > 0 && sum + back[tooSmall - 1] >= least) {
                tooSmall--;
            }
            reaching += back.length - tooSmall;
        }
        return Math.scalb((double) reaching, -differences.length);
    }

    private static double[] risingSums(double[] values) {
        double[] sums = new double[1 << values.length];
        for (int index = 0; index < values.length; index++) {
            for (int signs = 0; signs < 1 << index; signs++) {
                sums[signs | (1 << index)] = sums[signs] - values[index];
                sums[signs] += values[index];
            }
        }
        Arrays.sort(sums);
        return sums;
    }
}
