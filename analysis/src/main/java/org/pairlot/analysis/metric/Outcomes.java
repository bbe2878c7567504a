package org.pairlot.analysis.metric;

import java.util.List;

/**
 * A metric's values for the pairs in a {@link Scope}.
 *
 * @param adjustment how the differences were adjusted, as a sentence; empty if they were not
 */
public record Outcomes(List<PairValues> pairs, List<Unusable> unusable, String adjustment) {
    public static final Outcomes NONE = new Outcomes(List.of(), List.of(), "");

    /** A pair that has no difference, and why. */
    public record Unusable(String pair, String reason) {}

    public Outcomes {
        pairs = List.copyOf(pairs);
        unusable = List.copyOf(unusable);
    }

    /** These outcomes with other values, such as those that a look froze. */
    public Outcomes withPairs(List<PairValues> others) {
        List<Unusable> without = unusable.stream()
                .filter(pair -> others.stream().noneMatch(other -> other.pair().equals(pair.pair())))
                .toList();
        return new Outcomes(others, without, adjustment);
    }
}
