package org.pairlot.experiment.simulation;

import org.apache.commons.math3.stat.StatUtils;

/** The mean of independent runs. Its standard error is NaN for a single run. */
public record Mean(double value, double standardError) {
    public static Mean of(double... runs) {
        double error = runs.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(runs) / runs.length);
        return new Mean(StatUtils.mean(runs), error);
    }
}
