package org.pairlot.solver.model;

import java.util.List;
import org.pairlot.solver.text.Words;

/**
 * The selling weeks and the prices that they may have. Periods count from 0, so period k is week k + 1.
 *
 * @param prices falling, from the start price on
 * @param salvage what a piece earns when it is left after the last week
 * @param observationWeeks the first weeks, which keep the start price
 * @param discountRate per week
 */
public record Season(List<Double> prices, double salvage, int weeks, int observationWeeks, double discountRate) {
    public Season {
        prices = List.copyOf(prices);
        Checks.between("The number of prices", prices.size(), 1, Limits.PRICES);
        Checks.notNegative("prices", prices);
        for (int i = 1; i < prices.size(); i++) {
            if (prices.get(i) >= prices.get(i - 1)) {
                throw Checks.invalid("prices must fall, but " + Checks.number(prices.get(i)) + " follows "
                        + Checks.number(prices.get(i - 1)) + ". List the start price first, then each lower one.");
            }
        }
        Checks.finite("salvage", salvage);
        double lowest = prices.get(prices.size() - 1);
        if (salvage > lowest) {
            throw Checks.invalid("salvage is " + Checks.number(salvage) + ", above the lowest of the prices, "
                    + Checks.number(lowest) + ". Lower it, or drop that price.");
        }
        Checks.between("weeks", weeks, 1, Limits.WEEKS);
        Checks.between("observationWeeks", observationWeeks, 1, weeks);
        Checks.notNegative("discountRate", discountRate);
        if (countPaths(weeks - observationWeeks, prices.size()) > Limits.PRICE_PATHS) {
            throw Checks.invalid(prices.size() + " prices over " + weeks + " weeks give more than "
                    + Words.grouped(Limits.PRICE_PATHS) + " price paths, which is the limit."
                    + " Use fewer prices or weeks, or raise observationWeeks.");
        }
    }

    public double startPrice() {
        return prices.get(0);
    }

    /** The worth today of money earned in a period. Salvage is earned in period {@code weeks}. */
    public double discount(int period) {
        return Math.exp(-discountRate * period);
    }

    public int pricePathCount() {
        return (int) countPaths(weeks - observationWeeks, prices.size());
    }

    private static double countPaths(int freeWeeks, int prices) {
        double count = 1;
        for (int i = 1; i < prices; i++) {
            count = count * (freeWeeks + i) / i;
        }
        return count;
    }
}
