package org.pairlot.solver.model;

import java.util.List;

/** Demand with a number of its own for every week, price, branch and size, and perhaps for every scenario. */
public final class TableDemand implements Demand {
    /** Where the table's numbers come from. */
    @FunctionalInterface
    public interface Values {
        double at(int scenario, int period, int price, int branch, int size);
    }

    private final List<String> branches;
    private final int sizes;

    /** [scenario][period][price][size · branches + branch] */
    private final double[][][][] values;

    /**
     * Copies and checks the numbers.
     *
     * @param scenarios the article's number of scenarios, or 1 for a table that they all share
     */
    public TableDemand(List<String> branches, int sizes, int weeks, int prices, int scenarios, Values source) {
        this.branches = List.copyOf(branches);
        this.sizes = sizes;
        Checks.names("branches", this.branches, Limits.BRANCHES);
        Checks.between("The number of sizes", sizes, 1, Limits.SIZES);
        Checks.between("weeks", weeks, 1, Limits.WEEKS);
        Checks.between("The number of prices", prices, 1, Limits.PRICES);
        Checks.between("The number of scenarios", scenarios, 1, Limits.SCENARIOS);
        long count = (long) branches.size() * sizes * weeks * prices * scenarios;
        Checks.between("The number of demand values", count, 1, Limits.DEMAND_VALUES);
        values = new double[scenarios][weeks][prices][];
        for (int scenario = 0; scenario < scenarios; scenario++) {
            for (int period = 0; period < weeks; period++) {
                for (int price = 0; price < prices; price++) {
                    values[scenario][period][price] = read(source, scenario, period, price);
                }
            }
        }
    }

    private double[] read(Values source, int scenario, int period, int price) {
        int count = branches.size();
        double[] cells = new double[sizes * count];
        for (int size = 0; size < sizes; size++) {
            for (int branch = 0; branch < count; branch++) {
                double value = source.at(scenario, period, price, branch, size);
                if (!(value >= 0 && value <= Checks.MAX_AMOUNT)) {
                    Checks.notNegative(
                            "The demand of branch " + branches.get(branch) + " in week " + (period + 1), value);
                }
                cells[size * count + branch] = value;
            }
        }
        return cells;
    }

    /** The number of scenarios with a table of their own, or 1 where they share it. */
    public int scenarios() {
        return values.length;
    }

    @Override
    public List<String> branches() {
        return branches;
    }

    @Override
    public int sizes() {
        return sizes;
    }

    @Override
    public int weeks() {
        return values[0].length;
    }

    @Override
    public int prices() {
        return values[0][0].length;
    }

    @Override
    public double mean(int scenario, int period, int price, int branch, int size) {
        return values[values.length == 1 ? 0 : scenario][period][price][size * branches.size() + branch];
    }
}
