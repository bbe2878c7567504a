package org.pairlot.analysis.health;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pairlot.solver.text.Words;

/** Collects the cases that the checks find. */
final class Findings {
    private final Map<Finding.Kind, List<String>> cases = new EnumMap<>(Finding.Kind.class);

    void add(Finding.Kind kind, String place) {
        cases.computeIfAbsent(kind, unused -> new ArrayList<>()).add(place);
    }

    /** Adds "{@code lead}weeks 1–3, 7", unless there are no weeks. */
    void addWeeks(Finding.Kind kind, String lead, List<Integer> risingWeeks) {
        if (!risingWeeks.isEmpty()) {
            add(kind, lead + Words.weeks(risingWeeks));
        }
    }

    List<Finding> toList() {
        return cases.entrySet().stream()
                .map(kind -> new Finding(kind.getKey(), kind.getValue()))
                .toList();
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }
}
