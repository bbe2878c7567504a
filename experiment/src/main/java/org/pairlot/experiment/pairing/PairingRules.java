package org.pairlot.experiment.pairing;

import java.util.List;
import java.util.Set;

/**
 * Which branches may be used, and which may be partners.
 *
 * @param same columns in which partners must agree
 * @param apart columns in which partners must differ, such as the town, so that neighbours are not compared
 * @param busy branches in another study at the same time
 */
public record PairingRules(
        List<String> same,
        List<String> apart,
        List<String> excluded,
        List<Partners> forced,
        List<Partners> forbidden,
        Set<String> busy) {

    /** Any branch may be paired with any other. */
    public static final PairingRules NONE =
            new PairingRules(List.of(), List.of(), List.of(), List.of(), List.of(), Set.of());

    public PairingRules {
        same = List.copyOf(same);
        apart = List.copyOf(apart);
        excluded = List.copyOf(excluded);
        forced = List.copyOf(forced);
        forbidden = List.copyOf(forbidden);
        busy = Set.copyOf(busy);
    }

    /** Two branches, named by the analyst. */
    public record Partners(String first, String second) {}

    PairingRules withBusy(Set<String> branches) {
        return new PairingRules(same, apart, excluded, forced, forbidden, branches);
    }
}
