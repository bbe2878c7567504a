package org.pairlot.experiment.pairing;

import java.util.List;

/**
 * Two branches that are alike, before the draw says which of them is tested.
 *
 * @param distance how unlike they are, on the scale that {@link Pairing#method()} describes
 */
public record BranchPair(String first, String second, double distance) {
    public BranchPair {
        if (first.equals(second)) {
            throw new IllegalArgumentException("Branch " + first + " cannot be paired with itself.");
        }
    }

    /** Both branches, in order. */
    public List<String> branches() {
        return List.of(first, second);
    }
}
