package org.pairlot.experiment.study;

import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.pairlot.experiment.audit.Sha256;
import org.pairlot.experiment.pairing.BranchPair;

/**
 * Which branch of each pair is tested.
 *
 * <p>The rule: each branch's ticket is the SHA-256 of the text {@code SEED:PAIR:BRANCH}, and the branch with the lower
 * ticket is the pair's test branch. That is one fair coin per pair, and needs nothing but {@code sha256sum} to check.
 *
 * @param seed empty for a draw made elsewhere
 */
public record Draw(Origin origin, OptionalLong seed, List<DrawnPair> pairs) {
    /** Programs that read JSON numbers as doubles keep 53 bits. */
    private static final long SEEDS = 1L << 53;

    public Draw {
        pairs = List.copyOf(pairs);
    }

    /** Where the chance came from. */
    public enum Origin {
        SECURE_SEED("Drawn here, from a secure random seed"),
        GIVEN_SEED("Drawn here, from a seed that the analyst chose"),
        ELSEWHERE("The draw was not made here");

        private final String description;

        Origin(String description) {
            this.description = description;
        }

        /** A sentence without its full stop. */
        public String description() {
            return description;
        }
    }

    /** Draws from the given seed, or else from a secure random one. Pairs are numbered from 1 in their order. */
    public static Draw of(List<BranchPair> pairs, OptionalLong givenSeed) {
        long seed = givenSeed.orElseGet(() -> new SecureRandom().nextLong(SEEDS));
        List<DrawnPair> drawn = IntStream.range(0, pairs.size())
                .mapToObj(index -> toss(seed, Integer.toString(index + 1), pairs.get(index)))
                .toList();
        return new Draw(givenSeed.isPresent() ? Origin.GIVEN_SEED : Origin.SECURE_SEED, OptionalLong.of(seed), drawn);
    }

    public static Draw madeElsewhere(List<DrawnPair> pairs) {
        return new Draw(Origin.ELSEWHERE, OptionalLong.empty(), pairs);
    }

    public boolean madeHere() {
        return origin != Origin.ELSEWHERE;
    }

    public List<String> branchesIn(Arm arm) {
        return pairs.stream().map(pair -> pair.branchIn(arm)).toList();
    }

    /** Empty for a branch outside the study. */
    public Optional<Arm> armOf(String branch) {
        return pairs.stream()
                .filter(pair -> pair.test().equals(branch) || pair.control().equals(branch))
                .findFirst()
                .map(pair -> pair.test().equals(branch) ? Arm.TEST : Arm.CONTROL);
    }

    private static DrawnPair toss(long seed, String name, BranchPair pair) {
        String prefix = seed + ":" + name + ":";
        return Sha256.of(prefix + pair.first()).compareTo(Sha256.of(prefix + pair.second())) < 0
                ? new DrawnPair(name, pair.first(), pair.second())
                : new DrawnPair(name, pair.second(), pair.first());
    }
}
