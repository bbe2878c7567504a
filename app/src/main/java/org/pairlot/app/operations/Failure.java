package org.pairlot.app.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.pairlot.solver.model.InfeasibleException;
import org.pairlot.solver.model.InvalidInputException;

/** Why an operation failed, in words for its user. */
public record Failure(Kind kind, String message) {
    public enum Kind {
        BAD_INPUT,
        INFEASIBLE,
        OTHER
    }

    public static Failure of(Throwable thrown) {
        String message = thrown.getMessage() == null ? thrown.toString() : thrown.getMessage();
        if (thrown instanceof InvalidInputException) {
            return new Failure(Kind.BAD_INPUT, message);
        } else if (thrown instanceof InfeasibleException) {
            return new Failure(Kind.INFEASIBLE, message);
        } else if (thrown instanceof OutOfMemoryError) {
            return new Failure(Kind.OTHER, "Pairlot ran out of memory. Allow more, as with PAIRLOT_OPTS=-Xmx4g.");
        } else if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
            return new Failure(Kind.OTHER, message);
        }
        return new Failure(Kind.OTHER, "Pairlot failed: " + message);
    }
}
