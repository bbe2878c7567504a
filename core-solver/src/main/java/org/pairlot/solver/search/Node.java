package org.pairlot.solver.search;

import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.solver.lotdesign.LotChoice;
import org.pairlot.solver.lotdesign.Multipliers;

/**
 * A part of the search: the plans in which each scenario follows one of its remaining paths, under a choice of lot-types.
 *
 * @param paths by scenario, the most promising first. The first paths together are the node's centre.
 * @param bound none of these plans has a higher expected profit
 */
record Node(List<List<Integer>> paths, LotChoice lots, Multipliers multipliers, double bound, int depth) {
    boolean isRoot() {
        return depth == 0;
    }

    int[] centre() {
        return paths.stream().mapToInt(remaining -> remaining.get(0)).toArray();
    }

    /** The scenarios that have more than one path left. */
    List<Integer> openScenarios() {
        return IntStream.range(0, paths.size())
                .filter(scenario -> paths.get(scenario).size() > 1)
                .boxed()
                .toList();
    }

    Node narrowed(List<List<Integer>> fewerPaths, LotChoice fewerLots, double newBound) {
        return new Node(fewerPaths, fewerLots, multipliers, Math.min(bound, newBound), depth);
    }

    Node child(LotChoice childLots, Multipliers start) {
        return new Node(paths, childLots, start, bound, depth + 1);
    }
}
