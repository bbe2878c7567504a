package org.pairlot.experiment.simulation;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.pairlot.solver.advice.MarkdownAdvisor;
import org.pairlot.solver.advice.SeasonSoFar;
import org.pairlot.solver.advice.SuccessFactor;
import org.pairlot.solver.model.Plan;
import org.pairlot.solver.model.PricePath;
import org.pairlot.solver.model.Season;

/** A way of setting prices during a season. */
@FunctionalInterface
public interface Pricing {
    /** Called before each week. It may change the prices of the coming weeks. */
    SeasonSoFar revise(SeasonSoFar season);

    /** The same prices, however the article sells. */
    static Pricing fixed(PricePath calendar) {
        return season -> season.withPrices(calendar);
    }

    /** The start price for the first half of the season, and then each lower price for an equal time. */
    static PricePath usualCalendar(Season season) {
        int first = Math.max(season.observationWeeks(), season.weeks() / 2);
        int markdowns = season.prices().size() - 1;
        return new PricePath(IntStream.range(0, season.weeks())
                .mapToObj(period -> period < first
                        ? 0
                        : Math.min(markdowns, 1 + (period - first) * markdowns / (season.weeks() - first)))
                .toList());
    }

    /** After the observation weeks, picks the plan's path for the scenario nearest to the sales, and keeps to it. */
    static Pricing openLoop(Plan plan) {
        return season -> {
            if (season.weeksSold() != season.article().season().observationWeeks()) {
                return season;
            }
            double factor = SuccessFactor.of(season);
            double[] scenarios = SuccessFactor.ofScenarios(season.article());
            int nearest = IntStream.range(0, scenarios.length)
                    .boxed()
                    .min(Comparator.comparingDouble(scenario -> Math.abs(scenarios[scenario] - factor)))
                    .orElseThrow();
            return season.withPrices(plan.pricePaths().get(nearest));
        };
    }

    /** Carries out each week's advice. */
    static Pricing weeklyAdvice() {
        return season -> MarkdownAdvisor.advise(season)
                .due()
                .map(markdown -> season.withMarkdown(markdown.week() - 1, markdown.price()))
                .orElse(season);
    }
}
