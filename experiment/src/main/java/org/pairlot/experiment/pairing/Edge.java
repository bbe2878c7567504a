package org.pairlot.experiment.pairing;

/** Two vertices, the lower number first. */
record Edge(int low, int high) {
    static Edge of(int one, int other) {
        return new Edge(Math.min(one, other), Math.max(one, other));
    }
}
