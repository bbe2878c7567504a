package org.pairlot.solver;

import java.util.List;

/**
 * What one branch is expected to sell and earn. It bears an equal share of the chain's lot-type and mark-down costs.
 *
 * @param unitsBySize sold in the selling weeks, so without what is salvaged
 */
public record BranchForecast(String branch, int pieces, List<Double> unitsBySize, ProfitParts parts) {
    public BranchForecast {
        unitsBySize = List.copyOf(unitsBySize);
    }

    public double units() {
        return unitsBySize.stream().mapToDouble(Double::doubleValue).sum();
    }

    public double profit() {
        return parts.total();
    }
}
