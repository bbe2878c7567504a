package org.pairlot.solver.advice;

import java.util.List;
import java.util.Optional;

/**
 * What to do with one article's price. Weeks are the article's own, from 1.
 *
 * @param factor its demand so far, as a multiple of the forecast
 * @param lastWeekForecast the units that a factor of 1 would have sold in the last week, from the same stock
 * @param price in the last week sold
 * @param prices one for each week of the season: the past ones as they were, the others as now planned
 * @param markdown the one to carry out, or the one that is already recorded
 * @param expectedGain of the planned prices over holding the price to the end
 */
public record Advice(
        String article,
        Action action,
        int weeksSold,
        double factor,
        long lastWeekUnits,
        double lastWeekForecast,
        long stock,
        double price,
        List<Double> prices,
        Optional<Markdown> markdown,
        double expectedGain) {

    /** The advice in a word. */
    public enum Action {
        MARK_DOWN,
        HOLD,
        /** A mark-down is recorded and has not begun yet. New advice follows once it has. */
        RECORDED,
        NOT_STARTED,
        SOLD_OUT,
        SEASON_OVER
    }

    /** A lower price from the start of a week. */
    public record Markdown(int week, double price) {}

    public Advice {
        prices = List.copyOf(prices);
    }

    /** The mark-down that someone should now carry out. */
    public Optional<Markdown> due() {
        return markdown.filter(any -> action == Action.MARK_DOWN);
    }
}
