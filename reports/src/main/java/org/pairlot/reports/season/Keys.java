package org.pairlot.reports.season;

import java.util.Locale;

/** The names of constants in JSON. */
final class Keys {
    private Keys() {}

    /** As in {@code mark-down}. */
    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
