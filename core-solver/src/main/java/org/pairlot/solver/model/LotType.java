package org.pairlot.solver.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** What one pre-packed lot holds: a number of pieces for each size, in the article's order of sizes. */
public record LotType(List<Integer> perSize) implements Comparable<LotType> {
    public LotType {
        perSize = List.copyOf(perSize);
        for (int pieces : perSize) {
            if (pieces < 0 || pieces > Limits.PIECES_PER_SIZE) {
                throw Checks.invalid("The lot-type " + perSize + " must hold from 0 to " + Limits.PIECES_PER_SIZE
                        + " pieces of each size.");
            }
        }
    }

    public static LotType of(int... perSize) {
        return new LotType(Arrays.stream(perSize).boxed().toList());
    }

    public int piecesOf(int size) {
        return perSize.get(size);
    }

    public int pieces() {
        int total = 0;
        for (int pieces : perSize) {
            total += pieces;
        }
        return total;
    }

    public int[] toArray() {
        return perSize.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Smaller lots first. */
    @Override
    public int compareTo(LotType other) {
        int byPieces = Integer.compare(pieces(), other.pieces());
        return byPieces != 0 ? byPieces : Arrays.compare(toArray(), other.toArray());
    }

    /** As in 1-2-1. */
    @Override
    public String toString() {
        return perSize.stream().map(String::valueOf).collect(Collectors.joining("-"));
    }
}
