package org.pairlot.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Delivery;
import org.pairlot.solver.model.InfeasibleException;
import org.pairlot.solver.model.Plan;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SolverPropertiesTest {
    private static final double ROUNDING = 1e-7;

    @Property(tries = 300, seed = "1")
    void everyMethodObeysTheRulesAndExactFindsTheOptimumOfBruteForce(@ForAll long seed) {
        Article article = AwkwardArticles.of(seed);
        BruteForce truth = new BruteForce(article);
        double optimum = truth.optimum();
        for (Method method : Method.values()) {
            SolveOptions options = SolveOptions.of(method).withGap(0);
            if (optimum == BruteForce.NONE) {
                assertThatThrownBy(() -> Solver.solve(article, options)).isInstanceOf(InfeasibleException.class);
                continue;
            }
            Plan plan = Solver.solve(article, options);
            assertThat(article.breaches(plan.supply())).isEmpty();
            assertThat(truth.paths()).containsAll(plan.pricePaths());
            assertThat(plan.expectedProfit())
                    .isCloseTo(truth.profit(plan.supply(), plan.pricePaths()), within(ROUNDING));
            assertThat(plan.upperBound().orElse(optimum)).isGreaterThan(optimum - ROUNDING);
            assertThat(plan.optimal() || method != Method.EXACT).isTrue();
            if (plan.optimal()) {
                assertThat(plan.expectedProfit()).isCloseTo(optimum, within(1e-6));
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void theDistanceMethodIsClosestToDemandAndGetsItsBestPrices(@ForAll long seed) {
        Article article = AwkwardArticles.of(seed);
        BruteForce truth = new BruteForce(article);
        double least = truth.leastDistance();
        if (Double.isInfinite(least)) {
            return;
        }
        Plan plan = Solver.solve(article, SolveOptions.of(Method.DISTANCE));
        List<Delivery> deliveries = plan.supply().deliveries();

        assertThat(IntStream.range(0, deliveries.size())
                        .mapToDouble(branch -> truth.distance(branch, deliveries.get(branch)))
                        .sum())
                .isCloseTo(least, within(ROUNDING));
        assertThat(plan.expectedProfit())
                .isCloseTo(
                        truth.pathChoices().stream()
                                .mapToDouble(paths -> truth.profit(plan.supply(), paths))
                                .max()
                                .orElseThrow(),
                        within(ROUNDING));
        assertThat(Explanation.withComparisons(article, plan).profit().total())
                .isCloseTo(plan.expectedProfit(), within(ROUNDING));
    }
}
