package org.pairlot.analysis.power;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a planned study can detect. An effect is a size without a sign, and infinite where the pairs are too few for any
 * verdict.
 *
 * @param lifts whether effects are shares of revenue, so that 0.02 is 2 %; otherwise they are in the past study's unit
 * @param byWeeks whether the study's length was taken into account
 * @param draws the number of studies behind the false-alarm rate
 * @param rematchedEffect for a design made elsewhere, the least effect if Pairlot paired the same branches
 * @param method sentences on how the figures were found
 */
public record PowerResult(
        PowerRequest request,
        int pairs,
        boolean lifts,
        boolean byWeeks,
        double leastEffect,
        double falseAlarmRate,
        int draws,
        List<Cell> table,
        Optional<Need> need,
        OptionalDouble rematchedEffect,
        String method) {

    public PowerResult {
        table = List.copyOf(table);
    }

    /** The least detectable effect for one size of study. */
    public record Cell(int pairs, int weeks, double leastEffect) {}

    /**
     * What it takes to detect a given effect.
     *
     * @param power the chance of detecting it with the planned pairs
     * @param pairs the pairs needed; empty if even {@code mostPairs} fall short
     */
    public record Need(double effect, double power, OptionalInt pairs, int mostPairs) {}

    /** The standard error that chance alone gives the false-alarm rate. */
    public double falseAlarmError() {
        double alpha = request.test().alpha();
        return Math.sqrt(alpha * (1 - alpha) / draws);
    }
}
