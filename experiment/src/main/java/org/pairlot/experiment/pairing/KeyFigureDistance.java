package org.pairlot.experiment.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.pairlot.solver.text.Words;

/**
 * Mahalanobis's distance, with the sample covariance of all branches. The columns are made orthonormal one by one,
 * after which it is the plain distance, and a column that adds nothing shows by having nothing left.
 */
final class KeyFigureDistance implements Distance {
    private static final double NOTHING_LEFT = 1e-7;

    private final List<String> used = new ArrayList<>();
    // By branch, one coordinate for each column used.
    private final double[][] points;

    KeyFigureDistance(List<String> branches, List<KeyFigure> columns, Consumer<String> notes) {
        List<KeyFigure> varying = new ArrayList<>();
        for (KeyFigure column : columns) {
            if (column.numbers().values().stream().distinct().count() > 1) {
                varying.add(column);
                noteEmptyCells(branches, column, notes);
            } else {
                notes.accept(column.name() + " is constant, so it was left out of the distance.");
            }
        }
        double[][] rows = standardised(branches, varying);
        EmptyCells.fill(rows);
        List<RealVector> axes = new ArrayList<>();
        for (int column = 0; column < varying.size(); column++) {
            String name = varying.get(column).name();
            RealVector own = whatIsNew(rows, column, axes);
            if (own.getNorm() > NOTHING_LEFT * Math.sqrt(branches.size())) {
                axes.add(own.unitVector());
                used.add(name);
            } else {
                notes.accept(name + " is collinear with " + String.join(", ", used)
                        + ": it adds nothing, so it was left out of the distance.");
            }
        }
        double scale = Math.sqrt(branches.size() - 1.0);
        points = new double[branches.size()][];
        Arrays.setAll(
                points,
                branch -> axes.stream()
                        .mapToDouble(axis -> scale * axis.getEntry(branch))
                        .toArray());
    }

    /** The names of the columns that count. */
    List<String> used() {
        return List.copyOf(used);
    }

    @Override
    public double between(int first, int second) {
        return MathArrays.distance(points[first], points[second]);
    }

    private static void noteEmptyCells(List<String> branches, KeyFigure column, Consumer<String> notes) {
        List<String> empty = branches.stream()
                .filter(branch -> Double.isNaN(column.number(branch)))
                .toList();
        if (!empty.isEmpty()) {
            notes.accept(column.name() + " is empty for " + Words.branches(empty)
                    + ". Each missing value was estimated from the branch's other key figures, if it has any.");
        }
    }

    private static double[][] standardised(List<String> branches, List<KeyFigure> columns) {
        double[][] rows = new double[branches.size()][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            double[] values =
                    branches.stream().mapToDouble(columns.get(column)::number).toArray();
            // Scaled first, so that the squares of huge or tiny figures stay in range.
            double largest = Arrays.stream(values)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            var known = new DescriptiveStatistics(Arrays.stream(values)
                    .filter(Double::isFinite)
                    .map(value -> value / largest)
                    .toArray());
            double mean = known.getMean();
            double spread = Math.max(known.getStandardDeviation(), Double.MIN_NORMAL);
            for (int branch = 0; branch < rows.length; branch++) {
                rows[branch][column] = (values[branch] / largest - mean) / spread;
            }
        }
        return rows;
    }

    private static RealVector whatIsNew(double[][] rows, int column, List<RealVector> axes) {
        double[] values = Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
        RealVector left = new ArrayRealVector(values)
                .mapSubtract(Arrays.stream(values).average().orElseThrow());
        for (RealVector axis : axes) {
            left = left.combine(1, -left.dotProduct(axis), axis);
        }
        return left;
    }
}
