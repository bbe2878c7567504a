package org.pairlot.analysis.power;

import java.util.List;
import java.util.random.RandomGenerator;

/** The pair differences that a study would see if its method had no effect. */
interface Noise {
    /** The fewest pairs that can be asked for. */
    int fewestPairs();

    /** The most pairs that can be asked for. */
    int mostPairs();

    /** The other study lengths that it can speak for too; none if it knows only one length. */
    List<Integer> otherLengths();

    /** The differences of {@code draws} studies, each with its own toss of the coins. */
    List<double[]> draw(int pairs, int weeks, int draws, RandomGenerator random);

    /** Whether differences are logarithms of revenue, so that effects are lifts. */
    boolean isLogarithmic();

    /** Sentences on where the noise comes from. */
    String method(int weeks);
}
