package org.pairlot.analysis.signedrank;

import java.util.function.DoubleUnaryOperator;

/**
 * A confidence interval. An end that too few pairs cannot bound is infinite.
 *
 * @param level the least probability that it covers the true effect, such as 0.9
 */
public record Interval(double low, double high, double level) {
    public Interval {
        if (!(low <= high)) {
            throw new IllegalArgumentException("An interval cannot run from " + low + " to " + high + ".");
        }
    }

    /** Whether the value lies between the ends or on one. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** Whether both ends are finite. */
    public boolean isBounded() {
        return Double.isFinite(width());
    }

    /** The distance between the ends. */
    public double width() {
        return high - low;
    }

    /** This interval on another scale, given by a rising function. An open end stays open. */
    public Interval map(DoubleUnaryOperator scale) {
        return new Interval(
                Double.isInfinite(low) ? low : scale.applyAsDouble(low),
                Double.isInfinite(high) ? high : scale.applyAsDouble(high),
                level);
    }
}
