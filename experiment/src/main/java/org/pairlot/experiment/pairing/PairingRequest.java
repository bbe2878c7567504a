package org.pairlot.experiment.pairing;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.pairlot.solver.model.InvalidInputException;

/**
 * What an analyst asks of the pairs.
 *
 * @param on the key figures to match on; none means every numeric one
 * @param pairs how many pairs to pick, forced ones included; empty for as many as there can be
 */
public record PairingRequest(List<String> on, OptionalInt pairs, PairingRules rules, Outcome outcome) {
    /** As many pairs as there can be, on every numeric key figure, under no rule. */
    public static final PairingRequest ALL =
            new PairingRequest(List.of(), OptionalInt.empty(), PairingRules.NONE, Outcome.ADJUSTED_REVENUE);

    public PairingRequest {
        on = List.copyOf(on);
        if (pairs.orElse(1) < 1) {
            throw new InvalidInputException("--pairs must be at least 1, but is " + pairs.getAsInt() + ".");
        }
    }

    /** This request for a given number of pairs. */
    public PairingRequest withPairs(int count) {
        return new PairingRequest(on, OptionalInt.of(count), rules, outcome);
    }

    /**
     * This request as a study makes it.
     *
     * @param busy the branches of other studies that overlap it in time; none if the analyst allows their use
     */
    public PairingRequest forStudy(Set<String> busy, Outcome compared) {
        return new PairingRequest(on, pairs, rules.withBusy(busy), compared);
    }
}
