package org.pairlot.reports.document;

import java.util.Locale;

/** What a verdict or note means for its reader. */
public enum Tone {
    NEUTRAL,
    GOOD,
    WARNING,
    BAD;

    public String cssClass() {
        return name().toLowerCase(Locale.ROOT);
    }
}
