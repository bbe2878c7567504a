package org.pairlot.solver;

import org.pairlot.solver.model.InvalidInputException;

/** How a supply is found. Whichever it is, the plan has the best price paths for that supply. */
public enum Method {
    /** Alternates between supply and prices. Fast and close to optimal, with a loose bound. */
    PING_PONG("ping-pong"),
    /** Branch-and-bound, until the plan is proven to be within the gap. */
    EXACT("exact"),
    /** Matches supply to demand, without regard to money. The method to compare against. */
    DISTANCE("distance");

    private final String key;

    Method(String key) {
        this.key = key;
    }

    /** The name on the command line and in JSON. */
    public String key() {
        return key;
    }

    public static Method named(String key) {
        for (Method method : values()) {
            if (method.key.equals(key)) {
                return method;
            }
        }
        throw new InvalidInputException("\"" + key + "\" is not a method. Use ping-pong, exact or distance.");
    }
}
