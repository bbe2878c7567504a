package org.pairlot.solver.lotdesign;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The Lagrange multipliers of a lot design, stated so that they carry over to a similar table. They are offsets from
 * an {@link Anchor}: the relaxed best supply from a fixed set of lot-types, which moves with the table.
 */
public final class Multipliers {
    final int[] anchorLots;

    /** The anchor's price per piece in the last table, as a guess for the next. */
    final double anchorPrice;

    /** By branch: how far its multiplier lies below the value of its option in the anchor. */
    final double[] slack;

    /** How far the price per piece lies above the anchor's. */
    final double surcharge;

    /** The lot-types that the relaxation opens, and how far. */
    final Map<Integer, Double> shares;

    Multipliers(int[] anchorLots, double anchorPrice, double[] slack, double surcharge, Map<Integer, Double> shares) {
        this.anchorLots = anchorLots;
        this.anchorPrice = anchorPrice;
        this.slack = slack;
        this.surcharge = surcharge;
        this.shares = shares;
    }

    /** A cold start, next to a good allocation. */
    public static Multipliers around(Allocation allocation) {
        Map<Integer, Double> shares = new HashMap<>();
        Arrays.stream(allocation.lots).forEach(lot -> shares.put(lot, 1.0));
        return new Multipliers(allocation.lots, allocation.piecePrice(), new double[allocation.slot.length], 0, shares);
    }

    public double piecePrice() {
        return anchorPrice + surcharge;
    }
}
