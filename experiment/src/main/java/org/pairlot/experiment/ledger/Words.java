package org.pairlot.experiment.ledger;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of the ledger's messages. */
final class Words {
    private static final int NAMES_SHOWN = 10;

    private Words() {}

    /** "1 row" or "1,500 rows". */
    static String count(long count, String noun) {
        String plural = noun + (noun.endsWith("ch") ? "es" : "s");
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : plural);
    }

    /** "week 3", "weeks 3 to 6" or "weeks 3, 5". The weeks rise. */
    static String weeks(List<Integer> weeks) {
        int last = weeks.get(weeks.size() - 1);
        if (weeks.size() == 1) {
            return "week " + last;
        }
        return "weeks " + (last - weeks.get(0) + 1 == weeks.size() ? weeks.get(0) + " to " + last : some(weeks));
    }

    /** The first few names, and how many more there are. */
    static String some(Collection<?> names) {
        String shown = names.stream().limit(NAMES_SHOWN).map(Object::toString).collect(Collectors.joining(", "));
        return names.size() > NAMES_SHOWN ? shown + " and " + (names.size() - NAMES_SHOWN) + " more" : shown;
    }
}
