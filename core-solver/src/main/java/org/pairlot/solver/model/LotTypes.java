package org.pairlot.solver.model;

import java.util.List;

/** The lot-types that may be used: all within bounds, or those of a list. */
public sealed interface LotTypes {
    boolean contains(LotType lot);

    /** How many there are for an article with this many sizes. */
    double count(int sizes);

    /** The most pieces of one size that any of them may hold. */
    int mostPerSize();

    /** Every lot-type whose pieces per size and in all lie within these bounds. */
    record Bounded(int minPerSize, int maxPerSize, int minPieces, int maxPieces) implements LotTypes {
        public Bounded {
            Checks.ordered("lots.perSize", minPerSize, maxPerSize);
            Checks.ordered("lots.pieces", minPieces, maxPieces);
            Checks.between("lots.perSize.max", maxPerSize, 0, Limits.PIECES_PER_SIZE);
        }

        @Override
        public boolean contains(LotType lot) {
            return minPieces <= lot.pieces()
                    && lot.pieces() <= maxPieces
                    && lot.perSize().stream().allMatch(pieces -> minPerSize <= pieces && pieces <= maxPerSize);
        }

        @Override
        public double count(int sizes) {
            double[] ways = new double[Math.min(maxPieces, sizes * maxPerSize) + 1];
            ways[0] = 1;
            for (int size = 0; size < sizes; size++) {
                double[] next = new double[ways.length];
                for (int total = 0; total < ways.length; total++) {
                    for (int pieces = minPerSize; pieces <= Math.min(maxPerSize, total); pieces++) {
                        next[total] += ways[total - pieces];
                    }
                }
                ways = next;
            }
            double count = 0;
            for (int total = minPieces; total < ways.length; total++) {
                count += ways[total];
            }
            return count;
        }

        @Override
        public int mostPerSize() {
            return Math.min(maxPerSize, maxPieces);
        }
    }

    /** The lot-types of a list. One that is listed twice counts once. */
    record Listed(List<LotType> types) implements LotTypes {
        public Listed {
            types = types.stream().distinct().toList();
            Checks.between("The number of lots.types", types.size(), 1, Limits.LISTED_LOT_TYPES);
        }

        @Override
        public boolean contains(LotType lot) {
            return types.contains(lot);
        }

        @Override
        public double count(int sizes) {
            return types.size();
        }

        @Override
        public int mostPerSize() {
            return types.stream().flatMap(lot -> lot.perSize().stream()).reduce(0, Math::max);
        }
    }
}
