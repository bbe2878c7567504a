package org.pairlot.solver.lotdesign;

import java.util.Arrays;
import org.pairlot.solver.kernel.Vectors;

/**
 * The paper's first two bounds: each branch may have any stock of each size, as if there were no lots. At a price per
 * piece of zero the supply range is ignored too; at the best price it is respected. Not for use by several threads.
 */
public final class ItemBound {
    private static final double TOLERANCE = 1e-4;

    private final LotProblem problem;
    private final double leastHandlingCost;
    private final double[] best;
    private final int[] bestStock;

    public ItemBound(LotProblem problem) {
        this.problem = problem;
        leastHandlingCost = problem.leastHandlingCost();
        best = new double[problem.branches];
        bestStock = new int[problem.branches];
    }

    public double at(ValueTable table, double piecePrice) {
        double bound = table.constant() - leastHandlingCost + problem.refund(piecePrice);
        for (int size = 0; size < table.sizes(); size++) {
            Arrays.fill(best, Double.NEGATIVE_INFINITY);
            for (int stock : table.stocks(size)) {
                Vectors.raise(best, table.row(size, stock), -piecePrice * stock);
            }
            bound += Vectors.sum(best);
        }
        return bound;
    }

    public PricedBound withinRange(ValueTable table, double priceGuess) {
        var found = PiecePrice.search(problem, priceGuess, TOLERANCE, price -> respond(table, price));
        return new PricedBound(found.bound(), found.price());
    }

    private PiecePrice.Totals respond(ValueTable table, double piecePrice) {
        double value = table.constant() - leastHandlingCost;
        long pieces = 0;
        for (int size = 0; size < table.sizes(); size++) {
            Arrays.fill(best, Double.NEGATIVE_INFINITY);
            for (int stock : table.stocks(size)) {
                Allocator.takeBetter(best, bestStock, table.row(size, stock), piecePrice * stock, stock);
            }
            value += Vectors.sum(best);
            for (int stock : bestStock) {
                pieces += stock;
            }
        }
        return new PiecePrice.Totals(value + piecePrice * pieces, pieces);
    }
}
