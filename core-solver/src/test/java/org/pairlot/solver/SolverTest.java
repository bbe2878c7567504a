package org.pairlot.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Costs;
import org.pairlot.solver.model.CurveDemand;
import org.pairlot.solver.model.Delivery;
import org.pairlot.solver.model.InfeasibleException;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.model.LotRules;
import org.pairlot.solver.model.LotType;
import org.pairlot.solver.model.LotTypes;
import org.pairlot.solver.model.Plan;
import org.pairlot.solver.model.PricePath;
import org.pairlot.solver.model.SalesModel;
import org.pairlot.solver.model.Scenario;
import org.pairlot.solver.model.Season;
import org.pairlot.solver.model.Supply;
import org.pairlot.solver.model.SupplyRange;

class SolverTest {
    private static final LotRules SOME_LOTS = new LotRules(3, 3, new LotTypes.Bounded(0, 3, 4, 8));
    private static final SolveOptions EXACT = SolveOptions.of(Method.EXACT);

    @Test
    void thePlanIsTheSameOnAnyNumberOfThreads() {
        Article article = chain(120, SOME_LOTS, 890, 900).withSalesModel(SalesModel.POISSON);
        List<Plan> plans = new ArrayList<>();
        for (int threads : List.of(1, 5)) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            plans.add(pool.submit(() -> Solver.solve(article, EXACT)).join());
            pool.shutdown();
        }

        assertThat(plans.get(0).optimal()).isTrue();
        assertThat(plans.get(1)).isEqualTo(plans.get(0));
    }

    @Test
    void aRunWithoutTimeReturnsAPlanThatIsNotCalledOptimal() {
        Article article = chain(120, SOME_LOTS, 890, 900);
        List<SolveProgress> progress = new ArrayList<>();
        double best = Solver.solve(article, EXACT.withListener(progress::add)).expectedProfit();

        for (SolveOptions options : List.of(EXACT.withTimeLimit(Duration.ZERO), EXACT.withCancellation(() -> true))) {
            Plan plan = Solver.solve(article, options);
            assertThat(plan.optimal()).isFalse();
            assertThat(plan.upperBound().orElseThrow()).isGreaterThan(best);
            assertThat(article.breaches(plan.supply())).isEmpty();
        }
        assertThat(progress).isNotEmpty().allMatch(step -> step.profit() <= best && best <= step.upperBound());
    }

    @Test
    void anExactTotalIsMetEvenWhereOnlyAnOddLotReachesIt() {
        var lots = new LotTypes.Listed(List.of(LotType.of(1, 2, 2, 1), LotType.of(1, 1, 1, 1), LotType.of(3, 0, 0, 0)));

        for (Method method : Method.values()) {
            assertThat(Solver.solve(chain(300, new LotRules(2, 3, lots), 2101, 2101), SolveOptions.of(method))
                            .supply()
                            .pieces())
                    .isEqualTo(2101);
        }
    }

    @Test
    void aRangeThatCannotBeMetNamesTheRuleThatBinds() {
        var evenLots = new LotRules(2, 2, new LotTypes.Listed(List.of(LotType.of(1, 1, 1, 1), LotType.of(2, 2, 1, 1))));

        assertInfeasible(
                chain(300, SOME_LOTS, 0, 1100), "300 branches need at least 1,200 pieces, but supply.max is 1,100");
        assertInfeasible(chain(10, SOME_LOTS, 241, 300), "at most 240 pieces, but supply.min is 241");
        assertInfeasible(chain(10, evenLots, 61, 61), "cannot add up to exactly 61 pieces");
        assertInfeasible(chain(2, new LotRules(1, 1, SOME_LOTS.types()), 9, 9), "lots.maxTypes of 1");
        assertInfeasible(chain(2, new LotRules(1, 1, new LotTypes.Bounded(2, 3, 1, 7)), 0, 99), "no lot-type obeys");
    }

    @Test
    void aSupplyThatBreaksARuleIsNotEvaluated() {
        Supply supply = new Supply(List.of(new Delivery("B0", LotType.of(1, 1, 1, 1), 4)));

        assertThatThrownBy(() -> Solver.evaluate(chain(1, SOME_LOTS, 0, 99), supply))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("lots.maxMultiplicity");
        assertThatThrownBy(() -> Solver.evaluate(chain(2, SOME_LOTS, 0, 99), supply))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("branch B1");
    }

    /**
     * Half of the chain has 9 pieces and two weeks left, with 2 customers a week at 10 or 6 at 6. Holding earns
     * 4 · 10 + 5 · 1; a last-week mark-down 2 · 10 + 6 · 6 + 1 · 1, less half of its cost of 4.
     */
    @Test
    void repricingFindsTheMarkDownThatWasWorkedOutByHand() {
        Article article = twoBranches(1, SalesModel.MEAN);

        Repricing repricing = Repricing.best(article, new RemainingSeason(1, 0, 2, Map.of("A", List.of(9))));

        assertThat(repricing).isEqualTo(new Repricing(List.of(0, 1), 55, 45));
    }

    @Test
    void poissonSalesStayRightWhereTheChanceOfNoCustomerUnderflows() {
        Article article = twoBranches(290, SalesModel.POISSON);

        Plan plan = Solver.solve(article, EXACT.withGap(0));

        assertThat(plan.expectedProfit()).isCloseTo(new BruteForce(article).optimum(), within(1e-6));
        assertThat(Forecast.of(article, plan.supply(), plan.pricePaths())
                        .profit()
                        .total())
                .isCloseTo(plan.expectedProfit(), within(1e-6));
    }

    @Test
    void thirteenWeeksOfFivePricesHaveThePapersNumberOfPaths() {
        assertThat(new Season(List.of(5.0, 4.0, 3.0, 2.0, 1.0), 0, 13, 1, 0).pricePathCount())
                .isEqualTo(1820);
        assertThatThrownBy(() -> PricePath.of(0, 1, 0)).hasMessageContaining("raises the price in week 3");
    }

    private static void assertInfeasible(Article article, String reason) {
        assertThatThrownBy(() -> Solver.solve(article, EXACT))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContaining(reason);
    }

    private static Article twoBranches(double level, SalesModel model) {
        return new Article(
                "two",
                null,
                List.of("M"),
                new Season(List.of(10.0, 6.0), 1, 3, 1, 0),
                Costs.of(3, 0, 4, List.of(0.0)),
                new SupplyRange(0, 9999),
                new LotRules(1, 10, new LotTypes.Listed(List.of(LotType.of(100)))),
                List.of(new Scenario("only", 1, 1)),
                new CurveDemand(
                        List.of("A", "B"), new double[][] {{level}, {1}}, new double[][] {{1, 3}, {1, 3}, {1, 3}}),
                model);
    }

    private static Article chain(int branches, LotRules lots, long min, long max) {
        Random random = new Random(1);
        double[][] levels = new double[branches][];
        Arrays.setAll(levels, branch -> random.doubles(4, 0.3, 2.7).toArray());
        double[][] curve = new double[6][];
        Arrays.setAll(curve, week ->
                new double[] {0.25 * Math.pow(0.85, week), 0.4 * Math.pow(0.85, week), 0.7 * Math.pow(0.85, week)});
        return new Article(
                "chain",
                null,
                List.of("S", "M", "L", "XL"),
                new Season(List.of(15.0, 11.0, 7.0), 1, 6, 1, 0.001),
                Costs.of(5, 0.05, 5, List.of(10.0, 5.0, 5.0)),
                new SupplyRange(min, max),
                lots,
                List.of(new Scenario("low", 0.4, 0.7), new Scenario("high", 0.6, 1.2)),
                new CurveDemand(
                        IntStream.range(0, branches)
                                .mapToObj(branch -> "B" + branch)
                                .toList(),
                        levels,
                        curve),
                SalesModel.MEAN);
    }
}
