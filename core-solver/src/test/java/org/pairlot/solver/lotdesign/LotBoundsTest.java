package org.pairlot.solver.lotdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.pairlot.solver.AwkwardArticles;
import org.pairlot.solver.BruteForce;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.LotType;
import org.pairlot.solver.model.LotTypes;
import org.pairlot.solver.model.PricePath;
import org.pairlot.solver.pricing.PricePaths;
import org.pairlot.solver.pricing.YieldTables;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class LotBoundsTest {
    private static final double ROUNDING = 1e-7;

    /** An article's lot design when no scenario marks down. */
    private record Design(Article article, LotProblem problem, ValueTable table) {
        static Design of(long seed) {
            Article article = AwkwardArticles.of(seed);
            Assume.that(new BruteForce(article).isFeasible());
            LotProblem problem = LotProblem.of(article);
            ValueTable table = problem.newTable();
            ValueTable part = problem.newTable();
            for (int scenario = 0; scenario < article.scenarios().size(); scenario++) {
                new YieldTables(article, PricePaths.ofWholeSeason(article)).fill(part, scenario, 0, false);
                table.setSum(table, article.scenarios().get(scenario).probability(), part);
            }
            return new Design(article, problem, table);
        }

        double optimum(Predicate<List<LotType>> allowed) {
            return new BruteForce(article)
                    .optimum(
                            Collections.nCopies(
                                    article.scenarios().size(),
                                    PricePath.withoutMarkdown(article.season().weeks())),
                            allowed);
        }

        double optimum(LotChoice choice) {
            return optimum(LotChoices.allowedBy(choice, problem));
        }
    }

    @Property(seed = "7")
    void theThreeCombinatorialBoundsHold(@ForAll long seed) {
        Design design = Design.of(seed);
        double least = design.optimum(lots -> true) - ROUNDING;
        ItemBound itemBound = new ItemBound(design.problem());

        assertThat(itemBound.at(design.table(), 0)).isGreaterThan(least);
        assertThat(itemBound.withinRange(design.table(), 0).value())
                .isGreaterThan(least)
                .isLessThan(Double.MAX_VALUE);
        assertThat(Favourites.lotBound(design.problem(), design.table(), 0).value())
                .isGreaterThan(least);
    }

    @Property(seed = "8")
    void theLagrangianBoundHoldsUnderAnyChoiceAndNarrowingKeepsTheBestDesign(@ForAll long seed) {
        Design design = Design.of(seed);
        LotProblem problem = design.problem();
        SplittableRandom random = new SplittableRandom(seed);
        Multipliers start =
                Multipliers.around(new LotHeuristic(problem, design.table(), 0, () -> false).scoreFixAdjust());
        LotChoice choice = LotChoice.undecided();
        while (!choice.isSettled(problem) && random.nextInt(3) > 0) {
            List<LotChoice> parts = choice.split(random.nextInt(problem.space.count()));
            choice = parts.get(random.nextInt(parts.size()));
        }
        double optimum = design.optimum(choice);
        Assume.that(optimum > BruteForce.NONE);

        var goal = new LotRelaxation.Goal(optimum - 1, optimum - 0.01, random.nextInt(4));
        LotBound bound = new LotRelaxation(problem, () -> false)
                .bound(design.table(), choice, start, goal, Double.POSITIVE_INFINITY);

        assertThat(bound.value()).isGreaterThan(optimum - ROUNDING);
        assertThat(design.optimum(bound.narrowed())).isEqualTo(optimum);
    }

    @Property(seed = "9")
    void theSweepFindsTheGainsThatSummingEveryLotTypeGives(@ForAll long seed) {
        Design design = Design.of(seed);
        LotProblem problem = design.problem();
        double[] thresholds =
                new SplittableRandom(seed).doubles(problem.branches, -10, 10).toArray();
        Shortlist all = new Shortlist(problem);
        all.fill(design.table(), IntStream.range(0, problem.space.count()).toArray(), 0.3);
        double[] gains = Arrays.stream(all.gains(thresholds))
                .map(gain -> Math.max(0, gain))
                .toArray();

        LotGains swept = new GainSweep(problem, () -> false)
                .gains(design.table(), LotChoice.undecided(), thresholds, 0.3, problem.maxTypes, 0);

        assertThat(swept.bound())
                .isCloseTo(all.bound(LotChoice.undecided(), gains, 0).bound(), within(ROUNDING));
    }

    @Property(seed = "10")
    void lotTypesAreNumberedWithoutGaps(@ForAll long seed) {
        Article article = AwkwardArticles.of(seed);
        LotSpace space = new LotSpace(article.lots().types(), article.sizes().size());

        assertThat(IntStream.range(0, space.count()).mapToObj(space::lotType))
                .containsExactlyInAnyOrderElementsOf(new BruteForce(article).lotTypes());
    }

    /** Of the 5^9 tuples, inclusion and exclusion leave this many with 6 to 20 pieces. */
    @Example
    void aMillionLotTypesTakeFewNodes() {
        LotSpace space = new LotSpace(new LotTypes.Bounded(0, 4, 6, 20), 9);

        assertThat(space.count()).isEqualTo(1_403_042);
        assertThat(space.edgesByNode().length).isLessThan(200);
    }
}
