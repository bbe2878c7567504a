package org.pairlot.solver.lotdesign;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What is known about the lot designs of one table under one choice.
 *
 * @param value none of them is worth more
 * @param narrowed covers all of them that are worth more than the cutoff
 * @param doubtfulLot an open lot-type to branch on; empty if the choice is settled, and the value therefore exact
 * @param allocation one that is worth more than the best known, if it was looked for and found
 */
public record LotBound(
        double value,
        Multipliers multipliers,
        LotChoice narrowed,
        OptionalInt doubtfulLot,
        Optional<Allocation> allocation) {}
