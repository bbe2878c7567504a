package org.pairlot.solver.search;

import org.pairlot.solver.lotdesign.Allocation;

/** A supply with its best price paths, in the solver's own terms. */
record Solution(Allocation allocation, PricedStock prices) {
    double profit() {
        return prices.profit();
    }

    /** The least profit that counts as better and not as rounding. */
    double toBeat() {
        return profit() + Search.ROUNDING / 10 * Math.max(1, Math.abs(profit()));
    }
}
