package org.pairlot.analysis.metric;

import java.math.BigDecimal;

/**
 * What the two branches of a pair achieved.
 *
 * @param difference what the test ranks: test less control, on the metric's scale and after any adjustment
 */
public record PairValues(String pair, double testValue, double controlValue, double difference) {
    private static final double GRAIN = 1e12;

    /** For values that were written as decimals. These are subtracted exactly, so that ties are found. */
    public static PairValues given(String pair, BigDecimal test, BigDecimal control) {
        return new PairValues(
                pair,
                test.doubleValue(),
                control.doubleValue(),
                test.subtract(control).doubleValue());
    }

    /** For a computed difference. Twelve decimals are kept, so that rounding errors hide no tie and no zero. */
    static PairValues computed(String pair, double testValue, double controlValue, double difference) {
        return new PairValues(pair, testValue, controlValue, Math.rint(difference * GRAIN) / GRAIN + 0.0);
    }

    /** This pair, less the difference that was to be expected without any effect. */
    PairValues less(double expected) {
        return computed(pair, testValue, controlValue, difference - expected);
    }
}
