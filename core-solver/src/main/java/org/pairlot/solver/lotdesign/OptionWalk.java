package org.pairlot.solver.lotdesign;

import java.util.Arrays;
import org.pairlot.solver.lotdesign.LotSpace.Edge;

/**
 * Finds a branch's options (a lot-type and a multiplicity) whose value exceeds a floor, without looking at the others.
 * It walks the graph of lot-types size by size, and turns back where even the best of the remaining sizes falls short.
 * Values are net of picks and of a price per piece. Not for use by several threads.
 */
final class OptionWalk {
    /** From this many lot-types per node, it pays to bound by what can follow each node, not by each size's best. */
    private static final int LOTS_PER_NODE_FOR_EXACT_BOUNDS = 500;

    /** Is told of each option above the floor. */
    @FunctionalInterface
    interface Visitor {
        /** Returns the floor from now on, which must not be lower. */
        double visit(int lot, int pieces, double value);
    }

    private final LotProblem problem;
    private final ValueTable table;
    private final double piecePrice;
    private final Edge[][] edges;
    private final int[] sizeByNode;
    private final int[][] piecesBySize;
    private final int root;
    private final boolean exactBounds;

    /** [multiplicity][branch]: no option with that multiplicity is worth more. */
    private final double[][] ceiling;

    // For the branch and multiplicity at hand: values by [size][pieces per lot], and the most still to be gained.
    private final double[][] cell;
    private final double[] aheadOfSize;
    private final double[] aheadOfNode;
    private int multiplicity;
    private double floor;

    OptionWalk(LotProblem problem, ValueTable table, double piecePrice) {
        LotSpace space = problem.space;
        this.problem = problem;
        this.table = table;
        this.piecePrice = piecePrice;
        edges = space.edgesByNode();
        sizeByNode = space.sizeByNode();
        piecesBySize = problem.piecesBySize;
        root = space.root();
        exactBounds = space.count() / edges.length >= LOTS_PER_NODE_FOR_EXACT_BOUNDS;
        cell = new double[space.sizes()][];
        Arrays.setAll(cell, size -> new double[piecesBySize[size][piecesBySize[size].length - 1] + 1]);
        aheadOfSize = new double[space.sizes() + 1];
        aheadOfNode = new double[edges.length];
        ceiling = new double[problem.maxMultiplicity + 1][problem.branches];
        Ceilings.fill(problem, table, piecePrice, ceiling);
    }

    /** No option of the branch is worth more. */
    double ceiling(int branch) {
        double highest = ceiling[1][branch];
        for (int lots = 2; lots < ceiling.length; lots++) {
            highest = Math.max(highest, ceiling[lots][branch]);
        }
        return highest;
    }

    void visitAbove(int branch, double firstFloor, Visitor visitor) {
        floor = firstFloor;
        for (multiplicity = 1; multiplicity < ceiling.length; multiplicity++) {
            if (ceiling[multiplicity][branch] > floor) {
                load(branch);
                descend(root, 0, 0, 0, -problem.pick[branch] * multiplicity, visitor);
            }
        }
    }

    private void load(int branch) {
        for (int size = cell.length - 1; size >= 0; size--) {
            double[][] rows = table.rows[size];
            double[] values = cell[size];
            double best = Double.NEGATIVE_INFINITY;
            for (int pieces : piecesBySize[size]) {
                int stock = multiplicity * pieces;
                values[pieces] = rows[stock][branch] - piecePrice * stock;
                best = Math.max(best, values[pieces]);
            }
            aheadOfSize[size] = aheadOfSize[size + 1] + best;
        }
        if (exactBounds) {
            boundNodes();
        }
    }

    private void boundNodes() {
        for (int node = LotSpace.END + 1; node < edges.length; node++) {
            double best = Double.NEGATIVE_INFINITY;
            for (Edge edge : edges[node]) {
                best = Math.max(best, cell[sizeByNode[node]][edge.pieces()] + aheadOfNode[edge.target()]);
            }
            aheadOfNode[node] = best;
        }
    }

    private void descend(int node, int size, int lot, int pieces, double value, Visitor visitor) {
        double[] values = cell[size];
        double ahead = aheadOfSize[size + 1];
        for (Edge edge : edges[node]) {
            double reached = value + values[edge.pieces()];
            if (reached + (exactBounds ? aheadOfNode[edge.target()] : ahead) > floor) {
                if (edge.target() == LotSpace.END) {
                    floor = visitor.visit(lot + edge.offset(), (pieces + edge.pieces()) * multiplicity, reached);
                } else {
                    descend(edge.target(), size + 1, lot + edge.offset(), pieces + edge.pieces(), reached, visitor);
                }
            }
        }
    }
}
