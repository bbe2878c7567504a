package org.pairlot.solver;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Delivery;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.model.Plan;
import org.pairlot.solver.model.Supply;
import org.pairlot.solver.pricing.PricePaths;
import org.pairlot.solver.search.DistanceMethod;
import org.pairlot.solver.search.PricedStock;
import org.pairlot.solver.search.Search;

/**
 * Plans an article's supply and prices: the Integrated Size and Price Optimization Problem of Kießling, Kurz and
 * Rambau. It uses all threads of the current fork-join pool, and gives the same plan with any number of them.
 */
public final class Solver {
    private Solver() {}

    /**
     * Finds a supply, and its best price path in each scenario.
     *
     * @throws org.pairlot.solver.model.InfeasibleException if no supply obeys the article's rules
     */
    public static Plan solve(Article article, SolveOptions options) {
        BooleanSupplier stopped = stopSignal(options);
        if (options.method() == Method.DISTANCE) {
            return evaluate(article, DistanceMethod.supply(article, stopped));
        }
        Search search = new Search(
                article,
                options.gap(),
                stopped,
                (profit, bound) -> options.listener().accept(new SolveProgress(profit, bound)));
        return options.method() == Method.EXACT ? search.exact() : search.pingPong();
    }

    /**
     * Finds the best price paths for a given supply. The plan lists the branches in the article's order.
     *
     * @throws InvalidInputException if the supply is not for the article's chain, or breaks one of its rules
     */
    public static Plan evaluate(Article article, Supply supply) {
        List<Delivery> deliveries = article.deliveriesOf(supply);
        List<String> breaches = article.breaches(supply);
        if (!breaches.isEmpty()) {
            throw new InvalidInputException("The supply breaks the rules of article " + article.name() + ". "
                    + String.join(" ", breaches) + " Correct the supply, or change the rule in the article.");
        }
        int[][] stock = deliveries.stream()
                .map(delivery -> IntStream.range(0, article.sizes().size())
                        .map(delivery::piecesOf)
                        .toArray())
                .toArray(int[][]::new);
        double handlingCost = article.costs().opening(supply.lotTypes().size())
                + deliveries.stream().mapToDouble(article.costs()::picking).sum();
        PricedStock priced = new PricedStock(article, PricePaths.ofWholeSeason(article), stock, handlingCost);
        return new Plan(new Supply(deliveries), priced.pricePaths(), priced.profit(), OptionalDouble.empty(), false);
    }

    /** Stays true once it was, whatever the caller's signal does. */
    private static BooleanSupplier stopSignal(SolveOptions options) {
        long start = System.nanoTime();
        AtomicBoolean stopped = new AtomicBoolean();
        return () -> {
            Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
            if (options.cancelled().getAsBoolean()
                    || options.timeLimit()
                            .filter(limit -> elapsed.compareTo(limit) >= 0)
                            .isPresent()) {
                stopped.set(true);
            }
            return stopped.get();
        };
    }
}
