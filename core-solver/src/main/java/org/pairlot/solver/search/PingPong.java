package org.pairlot.solver.search;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pairlot.solver.lotdesign.Allocation;
import org.pairlot.solver.lotdesign.LotHeuristic;

/** The paper's heuristic: it alternates between a good supply for fixed prices and the best prices for that supply. */
record PingPong(Instance instance, Consumer<Solution> onImprovement) {
    private static final int MAX_ROUNDS = 20;

    Solution solve(CheapBounds bounds) {
        int[] paths = bounds.bestPaths();
        LotHeuristic first = lotHeuristic(paths, bounds.piecePrice());
        Solution best = instance.price(first.improve(first.scoreFixAdjust()));
        onImprovement.accept(best);
        for (int round = 1; round < MAX_ROUNDS && !instance.stopped.getAsBoolean(); round++) {
            if (Arrays.equals(paths, best.prices().bestPaths())) {
                break;
            }
            paths = best.prices().bestPaths();
            Allocation next =
                    lotHeuristic(paths, best.allocation().piecePrice()).improve(best.allocation());
            if (next.value() <= best.toBeat()) {
                break;
            }
            best = instance.price(next);
            onImprovement.accept(best);
        }
        return best;
    }

    private LotHeuristic lotHeuristic(int[] paths, double priceGuess) {
        return new LotHeuristic(instance.lots, instance.expectedTable(paths), priceGuess, instance.stopped);
    }
}
