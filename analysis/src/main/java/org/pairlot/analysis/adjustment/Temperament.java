package org.pairlot.analysis.adjustment;

import java.util.List;

/**
 * One way in which a branch's sales may move: a Gaussian process made of a level, weekly noise and three further parts.
 * Each part is a variance relative to the noise, whose own size is left to the branch.
 *
 * @param drift slow changes that fade over most of a year
 * @param season yearly peaks from weeks to months wide, such as Christmas
 * @param wave one smooth swing a year, as in a resort
 */
record Temperament(double drift, double season, double wave) {
    /** From pure noise to nearly none, in steps of about four. */
    static final List<Temperament> RANGE = List.of(
            new Temperament(0, 0, 0),
            new Temperament(0.1, 0.05, 0),
            new Temperament(0.4, 0.05, 0),
            new Temperament(1.5, 0.05, 0),
            new Temperament(6, 0.05, 0),
            new Temperament(25, 0.05, 0),
            new Temperament(0.1, 0.6, 0),
            new Temperament(0.4, 0.6, 0),
            new Temperament(1.5, 0.6, 0),
            new Temperament(6, 0.6, 0),
            new Temperament(25, 0.6, 0),
            new Temperament(0.4, 4, 0),
            new Temperament(6, 4, 0),
            new Temperament(0.1, 0.05, 6),
            new Temperament(0.1, 0.1, 45),
            new Temperament(1, 1, 45));

    private static final double WEEKS_IN_YEAR = 365.25 / 7;
    private static final double UNKNOWN_LEVEL = 1000;
    private static final double DRIFT_MEMORY_WEEKS = 40;
    private static final double WEEKS_WIDE = 0.3;
    private static final double MONTHS_WIDE = 1;
    private static final double SEASONS_WIDE = 2;

    /** The covariance of two weeks that lie this far apart. */
    double covariance(double lag) {
        return UNKNOWN_LEVEL
                + drift * Math.exp(-lag / DRIFT_MEMORY_WEEKS)
                + season * (yearly(lag, WEEKS_WIDE) + yearly(lag, MONTHS_WIDE))
                + wave * yearly(lag, SEASONS_WIDE);
    }

    /** The usual periodic kernel. */
    private static double yearly(double lag, double width) {
        double phase = Math.sin(Math.PI * lag / WEEKS_IN_YEAR) / width;
        return Math.exp(-2 * phase * phase);
    }
}
