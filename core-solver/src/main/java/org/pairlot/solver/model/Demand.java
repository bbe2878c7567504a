package org.pairlot.solver.model;

import java.util.List;

/**
 * Mean demand in the branches of the chain, before a scenario's factor. {@link Article#meanDemand} includes the factor.
 * Scenarios, periods, prices, branches and sizes are all addressed by their index, from 0.
 */
public sealed interface Demand permits CurveDemand, TableDemand {
    List<String> branches();

    int sizes();

    int weeks();

    int prices();

    double mean(int scenario, int period, int price, int branch, int size);
}
