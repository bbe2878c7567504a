package org.pairlot.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pairlot.solver.lotdesign.Allocation;
import org.pairlot.solver.lotdesign.LotHeuristic;
import org.pairlot.solver.lotdesign.LotProblem;
import org.pairlot.solver.lotdesign.ValueTable;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.InfeasibleException;
import org.pairlot.solver.model.Plan;

/** What the chain would earn at a plan's price paths with other limits on the number of lot-types. */
public final class LotTypeLadder {
    private LotTypeLadder() {}

    /** The best profit found with at most 1, 2, … lot-types, up to one more than allowed. Empty where no supply fits. */
    public static List<OptionalDouble> profits(Article article, Plan plan) {
        Instance instance = new Instance(article, () -> false);
        ValueTable table = instance.expectedTable(
                plan.pricePaths().stream().mapToInt(instance.paths::numberOf).toArray());
        int inPlan = plan.supply().lotTypes().size();
        List<OptionalDouble> profits = new ArrayList<>();
        Optional<Allocation> best = Optional.empty();
        for (int count = 1; count <= article.lots().maxTypes() + 1; count++) {
            best = design(article, count, table, best);
            double known = count >= inPlan ? plan.expectedProfit() : Double.NEGATIVE_INFINITY;
            profits.add(best.stream()
                    .mapToDouble(found -> Math.max(known, found.value()))
                    .findFirst());
        }
        return profits;
    }

    private static Optional<Allocation> design(
            Article article, int count, ValueTable table, Optional<Allocation> withFewer) {
        LotProblem problem;
        try {
            problem = LotProblem.withMaxTypes(article, count);
        } catch (InfeasibleException tooFewLotTypes) {
            return Optional.empty();
        }
        LotHeuristic heuristic = new LotHeuristic(
                problem, table, withFewer.map(Allocation::piecePrice).orElse(0.0), () -> false);
        return Optional.of(heuristic.improve(withFewer.orElseGet(heuristic::scoreFixAdjust)));
    }
}
