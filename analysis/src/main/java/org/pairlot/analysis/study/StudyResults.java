package org.pairlot.analysis.study;

import org.pairlot.analysis.forecast.ForecastReview;

/** A study's analysis, with the descriptive tables that a full report adds to it. */
public record StudyResults(StudyAnalysis analysis, Summaries summaries, ForecastReview forecast) {
    public static StudyResults of(StudyAnalysis analysis) {
        return new StudyResults(analysis, Summaries.of(analysis.study()), ForecastReview.of(analysis.study()));
    }
}
