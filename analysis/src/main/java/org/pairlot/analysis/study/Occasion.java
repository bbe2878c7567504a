package org.pairlot.analysis.study;

import org.pairlot.solver.text.Words;

/** Why a report does or does not give a verdict. */
public enum Occasion {
    /** The study runs, and no look is planned for its latest week. */
    PROVISIONAL,
    /** A planned early verdict. */
    LOOK,
    /** The study was closed before its planned length, and not at a look. */
    CLOSED_EARLY,
    /** The study was closed after its planned length. */
    FINAL;

    /** The name in JSON. */
    public String label() {
        return Words.key(this);
    }

    public boolean isVerdictDue() {
        return this == LOOK || this == FINAL;
    }
}
