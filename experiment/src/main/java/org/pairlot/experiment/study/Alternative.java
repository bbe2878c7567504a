package org.pairlot.experiment.study;

import java.util.Arrays;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.text.Words;

/** The direction of effect that a test looks for. */
public enum Alternative {
    /** The test arm does better than the control arm. */
    GREATER,
    /** The test arm does worse than the control arm. */
    LESS,
    /** The arms differ, either way. */
    TWO_SIDED;

    /** The alternative with the given {@link #label() label}, in any letter case. */
    public static Alternative of(String label) {
        String wanted = label.strip().replace('_', '-');
        return Arrays.stream(values())
                .filter(alternative -> alternative.label().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "\"" + label + "\" is not an alternative. Use greater, less or two-sided."));
    }

    /** The name in commands and JSON: {@code greater}, {@code less} or {@code two-sided}. */
    public String label() {
        return Words.key(this);
    }

    /** The number of tails of the null distribution that share the significance level. */
    public int tails() {
        return this == TWO_SIDED ? 2 : 1;
    }
}
