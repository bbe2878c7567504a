package org.pairlot.experiment.study;

import java.util.Locale;

/**
 * An article or a pair that the cleaned analysis leaves out.
 *
 * @param name of the article or the pair
 * @param afterSales whether sales had been ingested before it was decided
 */
public record Exclusion(Subject subject, String name, String reason, boolean afterSales) {
    /** What can be left out. */
    public enum Subject {
        ARTICLE,
        PAIR;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
