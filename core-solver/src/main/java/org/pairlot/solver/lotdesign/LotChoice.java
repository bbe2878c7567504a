package org.pairlot.solver.lotdesign;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a branch-and-bound node has decided about lot-types: those that are in use, and those that still may be. */
public final class LotChoice {
    /** In use, rising. */
    final int[] used;

    /** Rising, and none of them in {@link #used}: the lot-types that are open to choice, or else those that are not. */
    private final int[] listed;

    private final boolean listsTheOpen;

    private LotChoice(int[] used, int[] listed, boolean listsTheOpen) {
        this.used = used;
        this.listed = listed;
        this.listsTheOpen = listsTheOpen;
    }

    public static LotChoice undecided() {
        return new LotChoice(new int[0], new int[0], false);
    }

    /** Choices that between them cover this one: without a lot-type, and with it in use, unless that is decided. */
    public List<LotChoice> split(int lot) {
        if (!isOpen(lot)) {
            return List.of(this);
        }
        return List.of(
                new LotChoice(used, listsTheOpen ? without(listed, lot) : with(listed, lot), listsTheOpen),
                new LotChoice(with(used, lot), without(listed, lot), listsTheOpen));
    }

    /** Only the lot-types in use. */
    public LotChoice withoutOpen() {
        return narrowedTo(IntStream.empty());
    }

    /** Covers this choice and another, where both were narrowed from the same one. */
    public LotChoice union(LotChoice other) {
        if (listsTheOpen && other.listsTheOpen) {
            return narrowedTo(IntStream.concat(Arrays.stream(listed), Arrays.stream(other.listed))
                    .distinct());
        }
        return listsTheOpen ? other : this;
    }

    LotChoice narrowedTo(IntStream open) {
        return new LotChoice(used, open.sorted().toArray(), true);
    }

    boolean isOpen(int lot) {
        return (Arrays.binarySearch(listed, lot) >= 0) == listsTheOpen && Arrays.binarySearch(used, lot) < 0;
    }

    int openCount(LotProblem problem) {
        return listsTheOpen ? listed.length : problem.space.count() - listed.length - used.length;
    }

    IntStream open(LotProblem problem) {
        return listsTheOpen
                ? Arrays.stream(listed)
                : IntStream.range(0, problem.space.count()).filter(this::isOpen);
    }

    /** Whether no lot-type can be added to those in use. */
    boolean isSettled(LotProblem problem) {
        return used.length == problem.maxTypes || openCount(problem) == 0;
    }

    private static int[] with(int[] lots, int lot) {
        return IntStream.concat(Arrays.stream(lots), IntStream.of(lot)).sorted().toArray();
    }

    private static int[] without(int[] lots, int lot) {
        return Arrays.stream(lots).filter(other -> other != lot).toArray();
    }
}
