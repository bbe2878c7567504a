package org.pairlot.solver.estimation;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;

/** A weighted least-squares problem, gathered one equation at a time. */
final class NormalEquations {
    /** The best values, with the likelihood of the equations up to a constant, and the values' covariance on demand. */
    static final class Solution {
        private final CholeskyDecomposition factors;
        private final RealVector values;
        private final double logEvidence;

        private Solution(CholeskyDecomposition factors, RealVector right) {
            this.factors = factors;
            values = factors.getSolver().solve(right);
            double halfLogDeterminant = 0;
            for (int i = 0; i < right.getDimension(); i++) {
                halfLogDeterminant += Math.log(factors.getLT().getEntry(i, i));
            }
            logEvidence = values.dotProduct(right) / 2 - halfLogDeterminant;
        }

        double[] values() {
            return values.toArray();
        }

        double logEvidence() {
            return logEvidence;
        }

        double standardError(double[] combination) {
            var weights = new ArrayRealVector(combination);
            return Math.sqrt(factors.getSolver().solve(weights).dotProduct(weights));
        }
    }

    private final double[][] matrix;
    private final double[] right;

    NormalEquations(int unknowns) {
        this(new double[unknowns][unknowns], new double[unknowns]);
    }

    private NormalEquations(double[][] matrix, double[] right) {
        this.matrix = matrix;
        this.right = right;
    }

    NormalEquations copy() {
        return new NormalEquations(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new), right.clone());
    }

    /** Adds "the sum of these unknowns, each times its coefficient, is the target". */
    void add(int[] unknowns, double[] coefficients, double target, double weight) {
        for (int i = 0; i < unknowns.length; i++) {
            right[unknowns[i]] += weight * coefficients[i] * target;
            for (int j = 0; j < unknowns.length; j++) {
                matrix[unknowns[i]][unknowns[j]] += weight * (coefficients[i] * coefficients[j]);
            }
        }
    }

    Solution solve() {
        var factors = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-6, 0);
        return new Solution(factors, new ArrayRealVector(right));
    }
}
