package org.pairlot.experiment.pairing;

/** How unlike two branches are. Branches are numbered as in their {@link KeyFigures}. */
@FunctionalInterface
interface Distance {
    double between(int first, int second);
}
