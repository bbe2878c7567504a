package org.pairlot.solver.estimation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** How well past articles were predicted by estimates that had not seen them, given their deliveries and prices. */
public record HeldOutError(List<Prediction> predictions) {
    /**
     * One held-out article.
     *
     * @param predictedUnits for the season, before its launch
     * @param laterUnits sold after the observation weeks
     * @param laterWeeklyError the sum of those weeks' absolute errors, once the observation weeks gave its level
     */
    public record Prediction(
            String article, double units, double predictedUnits, double laterUnits, double laterWeeklyError) {}

    public HeldOutError {
        predictions = List.copyOf(predictions);
    }

    /** All predicted over all sold units, less 1. This and the other figures are NaN without predictions. */
    public double bias() {
        return sum(Prediction::predictedUnits) / sum(Prediction::units) - 1;
    }

    /** The absolute errors of the seasons' totals, as a share of the units sold. */
    public double seasonError() {
        return sum(article -> Math.abs(article.predictedUnits() - article.units())) / sum(Prediction::units);
    }

    /** The absolute errors of single weeks after the observation weeks, as a share of the units sold in them. */
    public double weeklyError() {
        return sum(Prediction::laterWeeklyError) / sum(Prediction::laterUnits);
    }

    private double sum(ToDoubleFunction<Prediction> figure) {
        return predictions.stream().mapToDouble(figure).sum();
    }
}
