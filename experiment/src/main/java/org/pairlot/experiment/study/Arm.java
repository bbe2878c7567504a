package org.pairlot.experiment.study;

import java.util.Locale;

/** The two sides of a study. */
public enum Arm {
    /** Gets the new method. */
    TEST,
    /** Keeps the old one. */
    CONTROL;

    /** The name in commands and JSON. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
