package org.pairlot.solver.pricing;

import java.util.Arrays;
import java.util.List;
import org.pairlot.solver.kernel.Vectors;
import org.pairlot.solver.model.SalesModel;
import org.pairlot.solver.model.Season;

/**
 * The yield on every price path of some cells that all hold the same stock. Paths that begin alike share the work for
 * their common weeks. All arrays run along the cells.
 */
final class StockBlock {
    /** Up to this demand in a season, the powers of it stay within the range of doubles. */
    private static final double MAX_VECTOR_DEMAND = 500;

    /** One size in one branch. */
    record Cell(int branch, int size) {}

    record Cells(int stock, List<Cell> cells) {}

    private final PricePaths paths;
    private final SalesModel model;
    private final int stock;
    private final double[] prices;
    private final double[] discount;

    // [period][price]: a week's demand, and the chance that no customer comes in it.
    private final double[][][] demand;
    private final double[][][] nobody;

    // [period]: the same for all weeks before that period, on the path being walked.
    private final double[][] demandBefore;
    private final double[][] nobodyBefore;

    private final double[] scratch;
    private final double[] yields;
    private final boolean moderateDemand;
    private int pathsDone;

    StockBlock(PricePaths paths, SalesModel model, Cells block, PathPricer.CellDemand source) {
        Season season = paths.season;
        int cells = block.cells().size();
        this.paths = paths;
        this.model = model;
        stock = block.stock();
        prices = season.prices().stream().mapToDouble(Double::doubleValue).toArray();
        discount = paths.discount;
        int poissonCells = model == SalesModel.POISSON ? cells : 0;
        demand = new double[season.weeks()][prices.length][cells];
        nobody = new double[season.weeks()][prices.length][poissonCells];
        demandBefore = new double[season.weeks() + 1][cells];
        nobodyBefore = new double[season.weeks() + 1][poissonCells];
        Arrays.fill(nobodyBefore[paths.firstPeriod], 1);
        scratch = new double[cells];
        yields = new double[paths.count()];
        double mostDemand = 0;
        for (int period = paths.firstPeriod; period < season.weeks(); period++) {
            double most = 0;
            for (int price = paths.firstStep; price < prices.length; price++) {
                most = Math.max(most, load(block.cells(), source, period, price));
            }
            mostDemand += most;
        }
        moderateDemand = mostDemand <= MAX_VECTOR_DEMAND;
    }

    /** Returns the greatest demand. */
    private double load(List<Cell> cells, PathPricer.CellDemand source, int period, int price) {
        double[] row = demand[period][price];
        double most = 0;
        for (int i = 0; i < row.length; i++) {
            Cell cell = cells.get(i);
            row[i] = source.at(period, price, cell.branch(), cell.size());
            most = Math.max(most, row[i]);
        }
        Arrays.setAll(nobody[period][price], i -> Math.exp(-row[i]));
        return most;
    }

    double[] yields() {
        walk(paths.firstPeriod, paths.firstStep, 0, 0);
        return yields;
    }

    private void walk(int period, int previous, double sold, double revenue) {
        if (period == demand.length) {
            double left = (double) stock * scratch.length - sold;
            yields[pathsDone++] = revenue + discount[period] * paths.season.salvage() * left;
            return;
        }
        for (int step = previous; step <= paths.lowestStep(period, previous); step++) {
            double soldAfter = sell(period, step);
            walk(period + 1, step, soldAfter, revenue + discount[period] * prices[step] * (soldAfter - sold));
        }
    }

    /** The pieces sold by the end of a period with this price. */
    private double sell(int period, int step) {
        double[] total = demandBefore[period + 1];
        if (model == SalesModel.MEAN) {
            // Demand beyond the stock never matters here, so what is kept is also what is sold.
            Vectors.cappedSum(total, stock, demandBefore[period], demand[period][step]);
            return Vectors.sum(total);
        }
        Vectors.addScaled(total, demandBefore[period], 1, demand[period][step]);
        if (moderateDemand) {
            Vectors.multiply(nobodyBefore[period + 1], 1, nobodyBefore[period], nobody[period][step]);
            return (double) stock * scratch.length - expectedLeft(total, nobodyBefore[period + 1]);
        }
        Arrays.setAll(scratch, i -> model.sales(stock, total[i]));
        return Vectors.sum(scratch);
    }

    /** Σ (stock − n) · P(n customers), by Horner's rule. */
    private double expectedLeft(double[] mean, double[] noCustomer) {
        if (stock == 1) {
            return Vectors.sum(noCustomer);
        }
        Vectors.scale(scratch, 1.0 / (stock - 1), mean, 2);
        for (int customers = stock - 2; customers >= 1; customers--) {
            Vectors.multiply(scratch, 1.0 / customers, scratch, mean);
            Vectors.shift(scratch, stock - customers + 1);
        }
        Vectors.multiply(scratch, 1, scratch, noCustomer);
        return Vectors.sum(scratch);
    }
}
