package org.pairlot.analysis.metric;

import java.util.function.DoubleUnaryOperator;

/**
 * Turns an effect into money for the whole chain.
 *
 * @param money of a difference, as the test ranks it
 * @param branches in the chain, as far as the study knows it
 * @param assumed how many of these have no sales in the study, so that their size had to be estimated
 */
public record Worth(DoubleUnaryOperator money, int branches, int assumed) {}
