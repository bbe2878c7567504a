package org.pairlot.analysis.health;

import org.pairlot.solver.text.Words;

/** What is known of one branch in one week. */
public enum WeekState {
    REPORTED,
    /** Reported, but far from what the branch and the week suggest. */
    OUTLYING,
    /** Some trading days have no rows. */
    PARTIAL,
    /** No rows, where there should be some. */
    MISSING,
    /** No rows, and it is plausible that none of the study's articles sold. */
    QUIET,
    /** After the latest week that any branch has reported. */
    TO_COME;

    /** The name in JSON. */
    public String label() {
        return Words.key(this);
    }

    public boolean isGap() {
        return this == PARTIAL || this == MISSING;
    }
}
