package org.pairlot.solver.lotdesign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.solver.kernel.Vectors;

/**
 * Bounds the value of every set of lot-types that is one swap, addition or removal away from an allocation's. At the
 * allocation's price per piece each branch takes its best option, so its best and second-best lot-type tell it all.
 */
final class Swaps {
    /** A set of lot-types, and a bound on its value. */
    @SuppressWarnings("ArrayRecordComponent")
    record Move(int[] lots, double bound) {}

    private final LotProblem problem;
    private final ValueTable table;
    private final int[] lots;
    private final double piecePrice;
    private final double floor;
    private final double beforeOpening;

    // By branch.
    private final double[] first;
    private final double[] second;
    private final int[] firstSlot;

    Swaps(LotProblem problem, ValueTable table, Allocation current) {
        this.problem = problem;
        this.table = table;
        lots = current.lots;
        piecePrice = current.piecePrice();
        floor = current.toBeat();
        first = unserved();
        second = unserved();
        firstSlot = new int[problem.branches];
        double[] values = new double[problem.branches];
        double[] scratch = new double[problem.branches];
        for (int slot = 0; slot < lots.length; slot++) {
            valueAtBestMultiplicity(lots[slot], values, scratch);
            System.arraycopy(values, 0, scratch, 0, values.length);
            Vectors.lower(scratch, first);
            Vectors.raise(second, scratch, 0);
            Allocator.takeBetter(first, firstSlot, values, 0, slot);
        }
        beforeOpening = Vectors.sum(first) + table.constant() + problem.refund(piecePrice);
    }

    /** The removals that may improve on the allocation. */
    List<Move> removals() {
        List<Move> moves = new ArrayList<>();
        double[] change = changeBySlot(second);
        for (int slot = 0; slot < lots.length && lots.length > 1; slot++) {
            int removed = lots[slot];
            consider(moves, Arrays.stream(lots).filter(lot -> lot != removed).toArray(), change[slot]);
        }
        return moves;
    }

    /** The swaps and additions of these lot-types that may improve on the allocation. */
    List<Move> bringingIn(List<Integer> candidates, int maxTypes) {
        List<Move> moves = new ArrayList<>();
        double[] values = new double[problem.branches];
        double[] scratch = new double[problem.branches];
        for (int candidate : candidates) {
            valueAtBestMultiplicity(candidate, values, scratch);
            Vectors.twiceExcess(scratch, values, first);
            Vectors.lower(values, first);
            Vectors.raise(values, second, 0);
            double gain = Vectors.sum(scratch) / 2;
            double[] change = changeBySlot(values);
            for (int slot = 0; slot < lots.length; slot++) {
                int[] swapped = lots.clone();
                swapped[slot] = candidate;
                consider(moves, swapped, gain + change[slot]);
            }
            if (lots.length < maxTypes) {
                consider(
                        moves,
                        IntStream.concat(Arrays.stream(lots), IntStream.of(candidate))
                                .toArray(),
                        gain);
            }
        }
        return moves;
    }

    private void consider(List<Move> moves, int[] set, double change) {
        double bound = beforeOpening + change - problem.opening[set.length];
        if (bound > floor) {
            moves.add(new Move(set, bound));
        }
    }

    /** For each lot-type in use, the change in value if its branches had to fall back on these values. */
    private double[] changeBySlot(double[] fallback) {
        double[] change = new double[lots.length];
        for (int branch = 0; branch < fallback.length; branch++) {
            change[firstSlot[branch]] += fallback[branch] - first[branch];
        }
        return change;
    }

    private void valueAtBestMultiplicity(int lot, double[] values, double[] scratch) {
        int[] perSize = problem.space.perSize(lot);
        double charge = piecePrice * problem.space.pieces(lot);
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        for (int multiplicity = 1; multiplicity <= problem.maxMultiplicity; multiplicity++) {
            table.valueOf(perSize, multiplicity, problem.pick, scratch);
            Vectors.raise(values, scratch, -charge * multiplicity);
        }
    }

    private double[] unserved() {
        double[] values = new double[problem.branches];
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        return values;
    }
}
