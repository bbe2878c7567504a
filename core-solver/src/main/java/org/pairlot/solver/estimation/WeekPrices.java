package org.pairlot.solver.estimation;

import java.util.Map;
import java.util.TreeMap;

/** The prices at which one article sold in one week. */
final class WeekPrices {
    /** A price within this share of the prevailing one counts as the same. */
    private static final double TOLERANCE = 0.05;

    private final TreeMap<Long, Long> unitsByCents = new TreeMap<>();
    private long units;

    /** A row without sales still shows the price, and counts as one unit. */
    void add(double price, int sold) {
        if (price > 0) {
            unitsByCents.merge(Math.max(1, Math.round(price * 100)), (long) Math.max(1, sold), Long::sum);
            units += Math.max(1, sold);
        }
    }

    /** The median by units, which coupons and staff discounts do not move; NaN where no row had a price. */
    double prevailing() {
        long passed = 0;
        for (Map.Entry<Long, Long> price : unitsByCents.descendingMap().entrySet()) {
            passed += price.getValue();
            if (2 * passed >= units) {
                return price.getKey() / 100.0;
            }
        }
        return Double.NaN;
    }

    long unitsAtOtherPrices() {
        double cents = prevailing() * 100;
        return unitsByCents.entrySet().stream()
                .filter(price -> Math.abs(price.getKey() - cents) > TOLERANCE * cents)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
