package org.pairlot.analysis.adjustment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * One way in which a branch's sales may move: a Gaussian process made of a level, a slow drift, a yearly season and
 * weekly noise. Drift and season are variances relative to the noise, whose own size is left to each branch.
 */
final class Temperament {
    private static final double WEEKS_IN_YEAR = 365.25 / 7;
    private static final double UNKNOWN_LEVEL = 1000;
    private static final double DRIFT_MEMORY_WEEKS = 40;
    // A season is part a few weeks wide, like Christmas, and part months wide, like a resort's summer.
    private static final double NARROW_SEASON = 0.3;
    private static final double WIDE_SEASON = 1;

    private final double drift;
    private final double season;
    // The inverse of the covariance of the history's weeks.
    private final RealMatrix precision;
    private final double logDeterminant;

    Temperament(double drift, double season, double[] noiseByWeek) {
        this.drift = drift;
        this.season = season;
        int weeks = noiseByWeek.length;
        double[] byLag = IntStream.range(0, weeks).mapToDouble(this::covariance).toArray();
        double[][] covariance = new double[weeks][weeks];
        for (int week = 0; week < weeks; week++) {
            for (int other = 0; other < weeks; other++) {
                covariance[week][other] = byLag[Math.abs(week - other)];
            }
            covariance[week][week] += noiseByWeek[week];
        }
        CholeskyDecomposition factors = factorise(new Array2DRowRealMatrix(covariance, false));
        RealMatrix inverse = factors.getSolver().getInverse();
        precision = inverse.add(inverse.transpose()).scalarMultiply(0.5);
        logDeterminant = logDeterminant(factors);
    }

    /**
     * How well a branch's moves fit, and what follows from them.
     *
     * @param weights one per week of the history. Their sum, each times its covariance with a later week, predicts it.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
    record Fit(double logLikelihood, double[] weights) {}

    /** The covariance of two weeks that lie this far apart. */
    double covariance(double lag) {
        double phase = Math.pow(Math.sin(Math.PI * lag / WEEKS_IN_YEAR), 2);
        double narrow = Math.exp(-2 * phase / (NARROW_SEASON * NARROW_SEASON));
        double wide = Math.exp(-2 * phase / (WIDE_SEASON * WIDE_SEASON));
        return UNKNOWN_LEVEL + drift * Math.exp(-lag / DRIFT_MEMORY_WEEKS) + season * (narrow + wide) / 2;
    }

    /** Takes moves with NaN for a gap. Filling gaps with their expected values is the same as leaving them out. */
    Fit fit(double[] moves) {
        int[] gaps = IntStream.range(0, moves.length)
                .filter(week -> Double.isNaN(moves[week]))
                .toArray();
        double[] filled =
                Arrays.stream(moves).map(move -> Double.isNaN(move) ? 0 : move).toArray();
        double determinant = logDeterminant;
        if (gaps.length > 0) {
            double[] pull = precision.operate(filled);
            CholeskyDecomposition amongGaps = factorise(precision.getSubMatrix(gaps, gaps));
            double[] expected = amongGaps
                    .getSolver()
                    .solve(new ArrayRealVector(
                            IntStream.of(gaps).mapToDouble(week -> -pull[week]).toArray()))
                    .toArray();
            for (int gap = 0; gap < gaps.length; gap++) {
                filled[gaps[gap]] = expected[gap];
            }
            determinant += logDeterminant(amongGaps);
        }
        double[] weights = precision.operate(filled);
        double misfit = new ArrayRealVector(weights, false).dotProduct(new ArrayRealVector(filled, false));
        int freeWeeks = moves.length - gaps.length - 1;
        return new Fit(-(determinant + freeWeeks * Math.log(Math.max(misfit, 1e-18))) / 2, weights);
    }

    private static CholeskyDecomposition factorise(RealMatrix matrix) {
        return new CholeskyDecomposition(matrix, CholeskyDecomposition.DEFAULT_RELATIVE_SYMMETRY_THRESHOLD, 0);
    }

    private static double logDeterminant(CholeskyDecomposition factors) {
        RealMatrix triangle = factors.getLT();
        return IntStream.range(0, triangle.getRowDimension())
                .mapToDouble(index -> 2 * Math.log(triangle.getEntry(index, index)))
                .sum();
    }
}
