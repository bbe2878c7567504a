package org.pairlot.solver.model;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pairlot.solver.text.Words;

/** Checks shared by the parts of an article. Each names the article file's key. */
final class Checks {
    /** Far above any price or demand, and low enough that no sum of products overflows. */
    static final double MAX_AMOUNT = 1e12;

    private Checks() {}

    static InvalidInputException invalid(String message) {
        return new InvalidInputException(message);
    }

    static void finite(String key, double value) {
        if (!(Math.abs(value) <= MAX_AMOUNT)) {
            throw invalid(key + " is " + number(value) + ", but must be a number within ±10^12.");
        }
    }

    static void notNegative(String key, double value) {
        finite(key, value);
        if (value < 0) {
            throw invalid(key + " is " + number(value) + ", but must not be negative.");
        }
    }

    static void notNegative(String key, List<Double> values) {
        for (int i = 0; i < values.size(); i++) {
            notNegative(key + "[" + i + "]", values.get(i));
        }
    }

    static void between(String key, long value, long least, long most) {
        if (value < least || value > most) {
            throw invalid(key + " is " + Words.grouped(value) + ", but must be from " + Words.grouped(least) + " to "
                    + Words.grouped(most) + ".");
        }
    }

    static void ordered(String key, long min, long max) {
        if (min < 0) {
            throw invalid(key + ".min is " + Words.grouped(min) + ", but must not be negative.");
        }
        if (min > max) {
            throw invalid(key + ".min is " + Words.grouped(min) + ", above " + key + ".max of " + Words.grouped(max)
                    + ". Swap or correct them.");
        }
    }

    static void names(String key, List<String> names, int most) {
        between("The number of " + key, names.size(), 1, most);
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isBlank()) {
                throw invalid("One of the " + key + " has no name. Give it one.");
            }
            if (!seen.add(name)) {
                throw invalid("\"" + name + "\" occurs twice among the " + key + ". Give each its own name.");
            }
        }
    }

    static String number(double value) {
        return Math.abs(value) <= MAX_AMOUNT
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
