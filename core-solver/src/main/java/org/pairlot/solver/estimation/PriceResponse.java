package org.pairlot.solver.estimation;

/**
 * How many times the start price's demand a lower price meets, at the same age.
 *
 * @param depth the mark-down as a share of the start price
 * @param standardError of the factor; NaN where it is extrapolated or assumed
 * @param articleWeeks the weeks that past articles spent at about this depth
 */
public record PriceResponse(
        double price, double depth, double factor, double standardError, Evidence evidence, int articleWeeks) {
    /** What a response rests on. */
    public enum Evidence {
        /** Past articles had this depth, at ages at which others did not. */
        MEASURED,
        /** It lies between depths that past articles had. */
        INTERPOLATED,
        /** It is deeper than any past mark-down. */
        EXTRAPOLATED,
        /** Past articles were all marked down at the same ages, so price and age cannot be told apart. */
        CONFOUNDED,
        /** No past article was marked down. */
        ASSUMED
    }
}
