package org.pairlot.solver.model;

/** The least and the most pieces that the whole chain may receive. */
public record SupplyRange(long min, long max) {
    public SupplyRange {
        Checks.ordered("supply", min, max);
        Checks.finite("supply.max", (double) max);
    }

    public boolean contains(long pieces) {
        return min <= pieces && pieces <= max;
    }

    public double middle() {
        return (min + max) / 2.0;
    }
}
