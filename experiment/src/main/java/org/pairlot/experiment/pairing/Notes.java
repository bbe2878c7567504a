package org.pairlot.experiment.pairing;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Phrases for the notes and messages about branches. */
public final class Notes {
    private static final int NAMED = 8;

    private Notes() {}

    /** "1 branch" or "1,500 branches". */
    public static String count(long count, String singular, String plural) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? singular : plural);
    }

    /** "3 branches (7, 12, 40)", with a long list cut short. */
    public static String branches(Collection<String> names) {
        String end = names.size() > NAMED ? ", …)" : ")";
        return count(names.size(), "branch", "branches")
                + names.stream().limit(NAMED).collect(Collectors.joining(", ", " (", end));
    }
}
