package org.pairlot.solver;

/** Where expected profit comes from. Revenue, salvage and mark-down costs are discounted; costs are positive. */
public record ProfitParts(
        double revenue, double salvage, double pieceCost, double pickCost, double lotTypeCost, double markdownCost) {
    static final ProfitParts NONE = new ProfitParts(0, 0, 0, 0, 0, 0);

    public double total() {
        return revenue + salvage - pieceCost - pickCost - lotTypeCost - markdownCost;
    }

    ProfitParts plus(ProfitParts other) {
        return new ProfitParts(
                revenue + other.revenue,
                salvage + other.salvage,
                pieceCost + other.pieceCost,
                pickCost + other.pickCost,
                lotTypeCost + other.lotTypeCost,
                markdownCost + other.markdownCost);
    }
}
