package org.pairlot.solver.lotdesign;

/** The proximal step of a branch's multiplier, for given shares of the shortlist's lot-types. */
final class ThresholdStep {
    private final Shortlist shortlist;
    private final double reach;

    // The lot-types with a share.
    private final int[] places;
    private final double[] shares;
    private final double[][] rows;
    private int open;

    // Of those, the ones within reach of the last branch, by falling value.
    private final int[] order;
    private final double[] values;
    private int count;

    /** How much of the last branch its lot-types serve; 1 when its multiplier is at rest. */
    private double served;

    ThresholdStep(Shortlist shortlist, double[] allShares, double reach) {
        this.shortlist = shortlist;
        this.reach = reach;
        places = new int[allShares.length];
        shares = new double[allShares.length];
        rows = new double[allShares.length][];
        order = new int[allShares.length];
        values = new double[allShares.length];
        for (int place = 0; place < allShares.length; place++) {
            if (allShares[place] > 0) {
                places[open] = place;
                shares[open] = allShares[place];
                rows[open++] = shortlist.values(place);
            }
        }
    }

    /** The threshold rises by the reach for each unit of shares above it beyond the first, and falls if they lack one. */
    double move(int branch, double threshold) {
        double lowest = threshold - reach;
        count = 0;
        for (int lot = 0; lot < open; lot++) {
            double value = rows[lot][branch];
            if (value > lowest) {
                int rank = count++;
                for (; rank > 0 && value > values[rank - 1]; rank--) {
                    values[rank] = values[rank - 1];
                    order[rank] = order[rank - 1];
                }
                values[rank] = value;
                order[rank] = lot;
            }
        }
        double moved = lowest;
        for (int rank = 0; rank < count && values[rank] > moved; rank++) {
            double pushed = moved + reach * shares[order[rank]];
            moved = pushed < values[rank] ? pushed : values[rank];
        }
        served = (moved - lowest) / reach;
        return moved;
    }

    /** What the branch that was moved last orders, counting its usual pieces for any part that is not served. */
    double pieces(int branch, double usual) {
        double pieces = usual;
        double left = served;
        for (int rank = 0; rank < count && left > 0; rank++) {
            double part = Math.min(left, shares[order[rank]]);
            pieces += part * (shortlist.pieces(places[order[rank]], branch) - usual);
            left -= part;
        }
        return pieces;
    }
}
