package org.pairlot.experiment.pairing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;

/**
 * Fills a branch's empty cells with what its other figures suggest, by regression on the complete rows. The column's
 * mean would make an outlier of a large branch that lacks one of two related figures.
 */
final class EmptyCells {
    private EmptyCells() {}

    /** Takes rows of standardised figures, with NaN for an empty cell, and fills them in place. */
    static void fill(double[][] rows) {
        double[][] complete = Arrays.stream(rows).filter(EmptyCells::isComplete).toArray(double[][]::new);
        if (complete.length == rows.length) {
            return;
        }
        int columns = rows[0].length;
        boolean enough = complete.length >= 2 * columns + 2;
        RealMatrix covariance =
                enough ? new Covariance(complete).getCovarianceMatrix() : MatrixUtils.createRealIdentityMatrix(columns);
        double[] means = new double[columns];
        if (enough) {
            RealMatrix table = MatrixUtils.createRealMatrix(complete);
            Arrays.setAll(means, column -> StatUtils.mean(table.getColumn(column)));
        }
        Arrays.stream(rows).filter(row -> !isComplete(row)).forEach(row -> fill(row, means, covariance));
    }

    private static void fill(double[] row, double[] means, RealMatrix covariance) {
        int[] known = IntStream.range(0, row.length)
                .filter(column -> !Double.isNaN(row[column]))
                .toArray();
        double[] expected = means;
        if (known.length > 0) {
            RealVector deviations = new ArrayRealVector(IntStream.of(known)
                    .mapToDouble(column -> row[column] - means[column])
                    .toArray());
            RealVector weights = new SingularValueDecomposition(covariance.getSubMatrix(known, known))
                    .getSolver()
                    .solve(deviations);
            expected = covariance
                    .getSubMatrix(IntStream.range(0, row.length).toArray(), known)
                    .operate(weights)
                    .add(new ArrayRealVector(means))
                    .toArray();
        }
        for (int column = 0; column < row.length; column++) {
            row[column] = Double.isNaN(row[column]) ? expected[column] : row[column];
        }
    }

    private static boolean isComplete(double[] row) {
        return Arrays.stream(row).noneMatch(Double::isNaN);
    }
}
