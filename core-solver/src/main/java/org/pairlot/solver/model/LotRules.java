package org.pairlot.solver.model;

/**
 * How branches may be supplied: each gets one of the lot-types, 1 to {@code maxMultiplicity} times, and the chain uses
 * at most {@code maxTypes} of them.
 */
public record LotRules(int maxTypes, int maxMultiplicity, LotTypes types) {
    public LotRules {
        Checks.between("lots.maxTypes", maxTypes, 1, Limits.TYPES_IN_USE);
        Checks.between("lots.maxMultiplicity", maxMultiplicity, 1, Limits.MULTIPLICITY);
    }
}
