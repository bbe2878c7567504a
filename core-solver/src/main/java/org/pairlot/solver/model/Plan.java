package org.pairlot.solver.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A supply with its best price paths.
 *
 * @param pricePaths one per scenario, in the article's order
 * @param upperBound a proven bound on the expected profit of any plan, where one is known
 * @param optimal whether the bound proves that the plan is within the gap that was asked for
 */
public record Plan(
        Supply supply, List<PricePath> pricePaths, double expectedProfit, OptionalDouble upperBound, boolean optimal) {
    public Plan {
        pricePaths = List.copyOf(pricePaths);
    }

    /** The most that another plan could earn above this one, as a share of its profit. */
    public OptionalDouble gap() {
        return upperBound.stream().map(bound -> gap(expectedProfit, bound)).findFirst();
    }

    public static double gap(double profit, double bound) {
        return (bound - profit) / Math.max(1, Math.abs(profit));
    }
}
