package org.pairlot.solver;

import org.pairlot.solver.model.Plan;

/** The best expected profit found so far, and a proven bound on that of any plan. */
public record SolveProgress(double profit, double upperBound) {
    public double gap() {
        return Plan.gap(profit, upperBound);
    }
}
