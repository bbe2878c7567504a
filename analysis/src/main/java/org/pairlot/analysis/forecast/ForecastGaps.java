package org.pairlot.analysis.forecast;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/**
 * One figure of several articles, as predicted and as realized.
 *
 * @param meanGap NaN without articles
 * @param standardDeviation of the sample; NaN for fewer than two
 */
public record ForecastGaps(List<Line> lines, double meanGap, double standardDeviation) {
    /** One article. */
    public record Line(@Nullable String group, String article, double predicted, double realized) {
        /** Negative where less was realized than predicted, also for a loss; NaN where nothing was predicted. */
        public double gap() {
            return predicted == 0 ? Double.NaN : (realized - predicted) / Math.abs(predicted);
        }
    }

    public static ForecastGaps of(List<Line> lines) {
        var gaps = new DescriptiveStatistics(
                lines.stream().mapToDouble(Line::gap).filter(Double::isFinite).toArray());
        return new ForecastGaps(
                List.copyOf(lines), gaps.getMean(), gaps.getN() < 2 ? Double.NaN : gaps.getStandardDeviation());
    }
}
