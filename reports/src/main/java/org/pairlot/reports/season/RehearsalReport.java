package org.pairlot.reports.season;

import org.pairlot.experiment.simulation.Rehearsal;
import org.pairlot.experiment.simulation.Rehearsal.Outcome;
import org.pairlot.experiment.simulation.Rehearsal.Strategy;
import org.pairlot.experiment.simulation.SimulatedSeason;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.document.Grid;
import org.pairlot.reports.document.Tone;
import org.pairlot.reports.format.Format;
import org.pairlot.reports.json.Json;
import org.pairlot.solver.text.Words;

/** What an article's plan earned in simulated seasons, beside the old method. */
public final class RehearsalReport {
    private RehearsalReport() {}

    public static Document document(Rehearsal rehearsal) {
        Outcome advised = rehearsal.outcome(Strategy.WEEKLY_ADVICE);
        double gain = advised.gain().value();
        return Document.titled(
                        "Simulated seasons of " + rehearsal.example().article().name())
                .subtitle(Words.count(rehearsal.settings().runs(), "season") + " with random customers, seed "
                        + rehearsal.settings().seed())
                .verdict(
                        Tone.NEUTRAL,
                        "In simulation, the plan with weekly advice earned " + Format.WHOLE.of(Math.abs(gain))
                                + (gain < 0 ? " less" : " more") + " per season than the old method.",
                        "It earned " + Format.WHOLE.of(advised.profit().value())
                                + " on average, where the plan expects " + Format.WHOLE.of(rehearsal.forecastProfit())
                                + ". Real customers may behave otherwise.")
                .table(outcomes(rehearsal))
                .table(weeks(rehearsal.example()))
                .build();
    }

    private static Grid outcomes(Rehearsal rehearsal) {
        Grid.Builder grid = Grid.titled("Profit per season")
                .caption(
                        "All three meet the same customers. ± is the standard error. One season in ten earns less than the bad one.")
                .text("Supply and prices")
                .number("Profit", Format.WHOLE)
                .number("±", Format.WHOLE)
                .number("Gain", Format.WHOLE.signed())
                .number("±", Format.WHOLE)
                .number("Bad season", Format.WHOLE)
                .number("Sold", Format.percent(0))
                .number("Mark-downs", Format.decimals(1));
        rehearsal
                .outcomes()
                .forEach(outcome -> grid.row(
                        label(outcome.strategy()),
                        outcome.profit().value(),
                        outcome.profit().standardError(),
                        outcome.gain().value(),
                        outcome.gain().standardError(),
                        outcome.badSeason(),
                        outcome.sellThrough(),
                        outcome.markdowns()));
        return grid.build();
    }

    private static Grid weeks(SimulatedSeason season) {
        Grid.Builder grid = Grid.titled("The first season, with weekly advice")
                .number("Week", Format.WHOLE)
                .number("Price", Format.MONEY)
                .number("Units", Format.WHOLE);
        for (int period = 0; period < season.sales().size(); period++) {
            grid.row(
                    period + 1,
                    season.priceIn(period),
                    season.sales().get(period).total());
        }
        return grid.build();
    }

    private static String label(Strategy strategy) {
        return switch (strategy) {
            case DISTANCE_AND_CALENDAR -> "Distance, fixed calendar";
            case OPEN_LOOP -> "Plan, its own prices";
            case WEEKLY_ADVICE -> "Plan, weekly advice";
        };
    }

    public static Json json(Rehearsal rehearsal) {
        return Json.object()
                .put("article", rehearsal.example().article().name())
                .put("simulated", true)
                .put("runs", rehearsal.settings().runs())
                .put("seed", rehearsal.settings().seed())
                .put("expectedProfit", rehearsal.forecastProfit())
                .putEach(
                        "strategies",
                        rehearsal.outcomes(),
                        outcome -> Json.object()
                                .put("strategy", Words.key(outcome.strategy()))
                                .put("profit", outcome.profit().value())
                                .put("profitError", outcome.profit().standardError())
                                .put("gain", outcome.gain().value())
                                .put("gainError", outcome.gain().standardError())
                                .put("badSeason", outcome.badSeason())
                                .put("sellThrough", outcome.sellThrough())
                                .put("markdowns", outcome.markdowns()));
    }
}
