package org.pairlot.experiment.pairing;

import java.util.List;

/**
 * The pairs that were found, closest first.
 *
 * @param method a sentence on what the distance measures
 * @param notes what was done about empty cells, useless columns and gaps, as sentences
 */
public record Pairing(List<BranchPair> pairs, List<Unpaired> unpaired, String method, List<String> notes) {
    public Pairing {
        pairs = List.copyOf(pairs);
        unpaired = List.copyOf(unpaired);
        notes = List.copyOf(notes);
    }

    /** A branch that is in no pair. */
    public record Unpaired(String branch, Reason reason) {}

    /** Why a branch is in no pair. */
    public enum Reason {
        NOT_CHOSEN("not among the closest"),
        NO_PARTNER("no partner is left, as the count is odd or the rules allow none"),
        EXCLUDED("excluded"),
        BUSY("in another study at the time"),
        NO_FIGURES("no key figure is known"),
        NO_HISTORY("too little recent history");

        private final String description;

        Reason(String description) {
            this.description = description;
        }

        /** A few words, to follow a colon. */
        public String description() {
            return description;
        }
    }

    /** The sum of the pairs' distances, which no other choice of as many pairs undercuts. */
    public double totalDistance() {
        return pairs.stream().mapToDouble(BranchPair::distance).sum();
    }

    /** The branches of all pairs. */
    public List<String> branches() {
        return pairs.stream().flatMap(pair -> pair.branches().stream()).toList();
    }
}
