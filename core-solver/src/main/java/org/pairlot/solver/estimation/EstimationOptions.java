package org.pairlot.solver.estimation;

import java.util.List;
import java.util.Optional;
import org.pairlot.solver.model.InvalidInputException;

/**
 * The choices of an estimate.
 *
 * @param lowBelow the first-week sell-through under which an article's success is low
 * @param highAbove and that above which it is high
 * @param assumedElasticity gives the price response where the history has no mark-downs, and has little weight otherwise
 * @param chain the branches to supply; if empty, those of the history
 */
public record EstimationOptions(
        double lowBelow, double highAbove, Level level, double assumedElasticity, List<Branch> chain) {
    public static final EstimationOptions DEFAULT = new EstimationOptions(0.1, 0.3, Level.QUANTITY, 1.5, List.of());

    /** What the new article's total demand follows. */
    public enum Level {
        /** Per piece bought, it meets the demand that past articles met: the buyer's quantity is taken as a forecast. */
        QUANTITY,
        /** It meets the demand of a past article, however many pieces are bought. */
        HISTORY;

        double volume(double pieces, double shareOfChain) {
            return this == QUANTITY ? pieces / shareOfChain : 1;
        }
    }

    /** A branch to supply, and perhaps one of the history whose demand it is to take. */
    public record Branch(String name, Optional<String> like) {}

    public EstimationOptions {
        chain = List.copyOf(chain);
        if (!(0 <= lowBelow && lowBelow <= highAbove && highAbove <= 1)) {
            throw new InvalidInputException("The scenarios' bounds on first-week sell-through are " + lowBelow + " and "
                    + highAbove + ". Give two rising shares from 0 to 1, such as 0.1 and 0.3.");
        }
        if (!(0 <= assumedElasticity && assumedElasticity <= 10)) {
            throw new InvalidInputException("The elasticity is " + assumedElasticity + ", but must be from 0 to 10."
                    + " At 1.5, a price 1 % lower raises demand by 1.5 %.");
        }
    }

    public EstimationOptions withChain(List<Branch> branches) {
        return new EstimationOptions(lowBelow, highAbove, level, assumedElasticity, branches);
    }
}
