package org.pairlot.solver.lotdesign;

import java.util.Map;
import org.pairlot.solver.kernel.Vectors;

/** Each branch's best option among a fixed set of lot-types, at the price per piece that meets the supply range. */
final class Anchor {
    final double piecePrice;

    /** By branch. */
    final double[] pieces;

    private final int[] lots;

    /** By branch, net of the price per piece. */
    private final double[] values;

    Anchor(int[] lots, double piecePrice, double[] values, double[] pieces) {
        this.lots = lots;
        this.piecePrice = piecePrice;
        this.values = values;
        this.pieces = pieces;
    }

    /** About the value of the best supply from these lot-types. */
    double value(LotProblem problem, ValueTable table) {
        return problem.base(table, values, piecePrice) - problem.opening[lots.length];
    }

    /** By branch: the multiplier itself. An option adds to its lot-type's gain what it is worth above this. */
    double[] thresholds(Multipliers multipliers) {
        double[] thresholds = new double[values.length];
        Vectors.addScaled(thresholds, values, -1, multipliers.slack);
        Vectors.addScaled(thresholds, thresholds, -multipliers.surcharge, pieces);
        return thresholds;
    }

    Multipliers offsets(double[] thresholds, double price, Map<Integer, Double> shares) {
        double[] slack = new double[values.length];
        Vectors.addScaled(slack, values, -1, thresholds);
        Vectors.addScaled(slack, slack, piecePrice - price, pieces);
        return new Multipliers(lots, piecePrice, slack, price - piecePrice, shares);
    }
}
