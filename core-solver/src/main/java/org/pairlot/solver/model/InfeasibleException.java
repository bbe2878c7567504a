package org.pairlot.solver.model;

/** The input is well formed, but no solution obeys it. The message names the rule that binds. */
public class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InfeasibleException(String message) {
        super(message);
    }
}
