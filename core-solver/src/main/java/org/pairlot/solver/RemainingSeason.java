package org.pairlot.solver;

import java.util.List;
import java.util.Map;
import org.pairlot.solver.model.InvalidInputException;

/**
 * Where a running season stands, in the whole chain or a part of it.
 *
 * @param period the first one still to come, which is the number of weeks that have passed
 * @param currentStep the index of the price in force
 * @param demandFactor scales the article's expected demand, so 1 means as planned
 * @param stock the pieces left in each branch that is to be priced, by size
 */
public record RemainingSeason(int period, int currentStep, double demandFactor, Map<String, List<Integer>> stock) {
    public RemainingSeason {
        stock = Map.copyOf(stock);
        if (period < 0 || currentStep < 0 || !(demandFactor >= 0 && Double.isFinite(demandFactor))) {
            throw new InvalidInputException("The period (" + period + "), price step (" + currentStep
                    + ") and demand factor (" + demandFactor + ") of a running season must be numbers from 0 up.");
        }
    }
}
