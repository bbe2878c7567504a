package org.pairlot.experiment.pairing;

import java.util.EnumMap;
import java.util.Map;

/** The rows of one branch in one week, as they are read. */
final class WeekTotals {
    // Ratios are averaged with the rows' revenue as weights; the least weight lets rows without revenue count too.
    private static final double LEAST_WEIGHT = 1e-6;

    private final Map<HistoryFigure, Double> sums = new EnumMap<>(HistoryFigure.class);
    private final Map<HistoryFigure, Double> weights = new EnumMap<>(HistoryFigure.class);
    // A bit for each day of the week that a row covers.
    private int days;

    void cover(int firstDay, int count) {
        days |= ((1 << count) - 1) << firstDay;
    }

    boolean covers(int day) {
        return (days >> day & 1) == 1;
    }

    void add(HistoryFigure figure, double value, double revenue) {
        double weight = figure.isRatio() ? Math.max(LEAST_WEIGHT, revenue) : 1;
        sums.merge(figure, weight * value, Double::sum);
        if (figure.isRatio()) {
            weights.merge(figure, weight, Double::sum);
        }
    }

    Map<HistoryFigure, Double> figures() {
        Map<HistoryFigure, Double> figures = new EnumMap<>(sums);
        figures.replaceAll((figure, sum) -> sum / weights.getOrDefault(figure, 1.0));
        return figures;
    }
}
