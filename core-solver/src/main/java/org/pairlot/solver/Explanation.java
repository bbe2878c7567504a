package org.pairlot.solver;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Delivery;
import org.pairlot.solver.model.LotType;
import org.pairlot.solver.model.Plan;
import org.pairlot.solver.search.LotTypeLadder;

/**
 * Why a plan earns what it does.
 *
 * @param distanceProfit what the distance method's supply earns with its best price paths, if that was compared
 * @param profitByLotTypes the best profit found at the plan's price paths with at most 1, 2, … lot-types, up to one more
 *     than the article allows; empty where so few cannot meet the supply range. No entries if that was not compared.
 */
public record Explanation(
        List<LotUse> lotTypes,
        List<SizeBalance> sizes,
        ProfitParts profit,
        OptionalDouble distanceProfit,
        List<OptionalDouble> profitByLotTypes) {
    /** How many branches get a lot-type, and how many lots of it there are. */
    public record LotUse(LotType lotType, int branches, long lots) {
        public long pieces() {
            return lots * lotType.pieces();
        }
    }

    /** One size in the whole chain. Demand is the season's on the plan's price paths. All but supply are expectations. */
    public record SizeBalance(String size, long supplied, double demand, double sold) {
        public double sellThrough() {
            return sold / supplied;
        }
    }

    public Explanation {
        lotTypes = List.copyOf(lotTypes);
        sizes = List.copyOf(sizes);
        profitByLotTypes = List.copyOf(profitByLotTypes);
    }

    /** The plan alone, which takes no search. */
    public static Explanation of(Article article, Plan plan) {
        Forecast forecast = Forecast.of(article, plan.supply(), plan.pricePaths());
        List<Delivery> deliveries = plan.supply().deliveries();
        List<SizeBalance> sizes = IntStream.range(0, article.sizes().size())
                .mapToObj(size -> new SizeBalance(
                        article.sizes().get(size),
                        deliveries.stream()
                                .mapToLong(delivery -> delivery.piecesOf(size))
                                .sum(),
                        demand(article, plan, size),
                        forecast.units(size)))
                .toList();
        List<LotUse> lotTypes = plan.supply().lotTypes().stream()
                .map(lot -> use(lot, deliveries))
                .toList();
        return new Explanation(lotTypes, sizes, forecast.profit(), OptionalDouble.empty(), List.of());
    }

    /** Also against the distance method and other numbers of lot-types, which takes about as long as ping-pong. */
    public static Explanation withComparisons(Article article, Plan plan) {
        Explanation own = of(article, plan);
        double distanceProfit =
                Solver.solve(article, SolveOptions.of(Method.DISTANCE)).expectedProfit();
        return new Explanation(
                own.lotTypes,
                own.sizes,
                own.profit,
                OptionalDouble.of(distanceProfit),
                LotTypeLadder.profits(article, plan));
    }

    /** All sizes together. */
    public SizeBalance allSizes() {
        return new SizeBalance(
                "All",
                sizes.stream().mapToLong(SizeBalance::supplied).sum(),
                sizes.stream().mapToDouble(SizeBalance::demand).sum(),
                sizes.stream().mapToDouble(SizeBalance::sold).sum());
    }

    /** What a limit of so many lot-types earns over one fewer, after its opening cost, where both were found. */
    public OptionalDouble gainOfLotType(int count) {
        if (count < 2
                || count > profitByLotTypes.size()
                || profitByLotTypes.get(count - 2).isEmpty()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(profitByLotTypes.get(count - 1).orElseThrow()
                - profitByLotTypes.get(count - 2).orElseThrow());
    }

    private static LotUse use(LotType lot, List<Delivery> deliveries) {
        var counts = deliveries.stream()
                .filter(delivery -> delivery.lot().equals(lot))
                .mapToInt(Delivery::multiplicity)
                .summaryStatistics();
        return new LotUse(lot, (int) counts.getCount(), counts.getSum());
    }

    private static double demand(Article article, Plan plan, int size) {
        double total = 0;
        for (int scenario = 0; scenario < article.scenarios().size(); scenario++) {
            double probability = article.scenarios().get(scenario).probability();
            for (int period = 0; period < article.season().weeks(); period++) {
                int price = plan.pricePaths().get(scenario).stepIn(period);
                for (int branch = 0; branch < article.branches().size(); branch++) {
                    total += probability * article.meanDemand(scenario, period, price, branch, size);
                }
            }
        }
        return total;
    }
}
