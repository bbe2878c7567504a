package org.pairlot.analysis.metric;

/**
 * What the two branches of a pair achieved.
 *
 * @param difference what the test ranks: test less control, on the metric's scale and after any adjustment
 */
public record PairValues(String pair, double testValue, double controlValue, double difference) {}
