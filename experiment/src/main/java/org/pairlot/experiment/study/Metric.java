package org.pairlot.experiment.study;

import java.util.Locale;

/** What a study's verdict is about. */
public enum Metric {
    /** The relative realized objective: the share of the best possible profit that the study's articles earned. */
    RRO,
    /** A branch's revenue, for tests without articles. */
    REVENUE;

    /** The name in commands and JSON. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
