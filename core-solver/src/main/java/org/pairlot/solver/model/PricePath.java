package org.pairlot.solver.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The price in every selling week. It never rises.
 *
 * @param steps for each period the index into the season's prices, so 0 is the start price
 */
public record PricePath(List<Integer> steps) {
    public PricePath {
        steps = List.copyOf(steps);
        for (int period = 0; period < steps.size(); period++) {
            if (steps.get(period) < (period == 0 ? 0 : steps.get(period - 1))) {
                throw Checks.invalid("The price path " + steps + " raises the price in week " + (period + 1) + ".");
            }
        }
    }

    public static PricePath of(int... steps) {
        return new PricePath(Arrays.stream(steps).boxed().toList());
    }

    /** The start price throughout. */
    public static PricePath withoutMarkdown(int weeks) {
        return new PricePath(Collections.nCopies(weeks, 0));
    }

    public int stepIn(int period) {
        return steps.get(period);
    }

    /** The periods that begin with a price change. */
    public List<Integer> markdownPeriods() {
        return IntStream.range(1, steps.size())
                .filter(period -> stepIn(period) != stepIn(period - 1))
                .boxed()
                .toList();
    }

    /** One price per selling week. */
    public List<Double> prices(Season season) {
        return steps.stream().map(season.prices()::get).toList();
    }

    public int[] toArray() {
        return steps.stream().mapToInt(Integer::intValue).toArray();
    }
}
