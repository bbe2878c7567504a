package org.pairlot.reports.chart;

import java.util.List;

/** An axis fitted to its data. */
record Scale(double low, double high, List<Tick> ticks) {
    record Tick(double value, String label) {}

    /** The pixel of a value, where the range runs from one pixel to another. */
    double pixel(double value, double from, double to) {
        return from + (to - from) * (value - low) / (high - low);
    }

    double labelWidth() {
        int longest =
                ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
        return longest * Drawing.Text.CHARACTER_WIDTH;
    }
}
