package org.pairlot.solver.lotdesign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/** The sets of lot-types that the paper's score-fix-adjust heuristic tries: for each count, those of highest score. */
final class ScoreFixAdjust {
    private static final int SETS_PER_COUNT = 4;

    private ScoreFixAdjust() {}

    /** Larger sets come first, as they are usually better and let the others be dismissed early. */
    static List<int[]> sets(Favourites favourites, int maxTypes) {
        List<int[]> sets = new ArrayList<>();
        for (int count = Math.min(maxTypes, favourites.lots().size()); count >= 1; count--) {
            for (List<Integer> ranks : highestScoring(favourites, count)) {
                sets.add(ranks.stream().mapToInt(favourites.lots()::get).toArray());
            }
        }
        return sets;
    }

    /** Every set but the best arises from a better one by moving one member down a rank, so few are ever built. */
    private static List<List<Integer>> highestScoring(Favourites favourites, int count) {
        Queue<List<Integer>> queue = new PriorityQueue<>(Comparator.comparingInt(
                ranks -> -ranks.stream().mapToInt(favourites::scoreAt).sum()));
        Set<List<Integer>> seen = new HashSet<>();
        List<List<Integer>> found = new ArrayList<>();
        queue.add(IntStream.range(0, count).boxed().toList());
        while (found.size() < SETS_PER_COUNT && !queue.isEmpty()) {
            List<Integer> ranks = queue.remove();
            found.add(ranks);
            for (int member = 0; member < count; member++) {
                List<Integer> next = new ArrayList<>(ranks);
                next.set(member, ranks.get(member) + 1);
                int limit = member + 1 < count
                        ? ranks.get(member + 1)
                        : favourites.lots().size();
                if (next.get(member) < limit && seen.add(next)) {
                    queue.add(next);
                }
            }
        }
        return found;
    }
}
