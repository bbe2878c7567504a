package org.pairlot.analysis.power;

/** What the analysis of a planned study of revenue will adjust for. */
public enum Adjusting {
    /** The history, and the sales that the rest of the chain reports during the study. */
    WITH_CHAIN("adjusted for the history and for the sales of all other branches, which the study must ingest too"),
    /** The history alone. */
    BY_HISTORY("adjusted for the history alone"),
    /** Nothing. */
    NOT("not adjusted");

    private final String description;

    Adjusting(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }
}
