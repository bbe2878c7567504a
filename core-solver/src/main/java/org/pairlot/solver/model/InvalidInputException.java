package org.pairlot.solver.model;

/** Input that cannot be used. The message says where, what is wrong and what to do, in words for the user. */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
