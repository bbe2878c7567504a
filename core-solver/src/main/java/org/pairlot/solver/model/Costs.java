package org.pairlot.solver.model;

import java.util.List;
import java.util.Map;

/**
 * What supplying and repricing an article costs.
 *
 * @param piece per piece supplied
 * @param pick per lot, in the branches that {@code pickByBranch} does not name
 * @param markdown per price change in the whole chain: one cost for all weeks, or one for each selling week
 * @param lotType the cost of the first, second, … lot-type in use
 */
public record Costs(
        double piece, double pick, Map<String, Double> pickByBranch, List<Double> markdown, List<Double> lotType) {
    public Costs {
        pickByBranch = Map.copyOf(pickByBranch);
        markdown = List.copyOf(markdown);
        lotType = List.copyOf(lotType);
        Checks.notNegative("costs.piece", piece);
        Checks.notNegative("costs.pick", pick);
        pickByBranch.forEach((branch, cost) -> Checks.notNegative("The pick cost of branch " + branch, cost));
        if (markdown.size() == 1) {
            Checks.notNegative("costs.markdown", markdown.get(0));
        }
        Checks.notNegative("costs.markdown", markdown);
        Checks.notNegative("costs.lotType", lotType);
    }

    /** Costs that are the same in every branch and week. */
    public static Costs of(double piece, double pick, double markdown, List<Double> lotType) {
        return new Costs(piece, pick, Map.of(), List.of(markdown), lotType);
    }

    public double pickIn(String branch) {
        return pickByBranch.getOrDefault(branch, pick);
    }

    public double picking(Delivery delivery) {
        return pickIn(delivery.branch()) * delivery.multiplicity();
    }

    /** The cost of a price change at the start of a period, before discounting. */
    public double markdownIn(int period) {
        return markdown.get(markdown.size() == 1 ? 0 : period);
    }

    /** The cost of using this many lot-types. Any beyond the list cost as much as its last. */
    public double opening(int lotTypes) {
        double total = 0;
        for (int i = 0; i < lotTypes; i++) {
            total += lotType.get(Math.min(i, lotType.size() - 1));
        }
        return total;
    }
}
