package org.pairlot.experiment.study;

/** Where a study stands. */
public enum StudyState {
    /** Pairs and plan can still change. */
    DRAFT("draft"),
    /** The plan is locked and the arms are drawn. */
    RUNNING("running"),
    /** Closed before sales reached its last week, so no final verdict is due. */
    CLOSED_EARLY("closed early"),
    /** Closed after its planned length. */
    CLOSED("closed");

    private final String label;

    StudyState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether the data was declared complete, early or not. */
    public boolean isClosed() {
        return this == CLOSED || this == CLOSED_EARLY;
    }
}
