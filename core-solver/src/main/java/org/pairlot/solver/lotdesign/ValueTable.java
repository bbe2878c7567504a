package org.pairlot.solver.lotdesign;

import java.util.Arrays;
import org.pairlot.solver.kernel.Vectors;

/**
 * What each stock is worth in each branch and size, plus an amount that no supply changes. The layout is
 * [size][stock][branch], so that every hot loop runs along the branches. Stocks that cannot occur have an empty row.
 */
public final class ValueTable {
    final double[][][] rows;

    private final int[][] stocks;
    private final int branches;
    private double constant;

    ValueTable(int[][] stocks, int branches) {
        this.stocks = stocks;
        this.branches = branches;
        rows = new double[stocks.length][][];
        for (int size = 0; size < stocks.length; size++) {
            rows[size] = new double[stocks[size][stocks[size].length - 1] + 1][0];
            for (int stock : stocks[size]) {
                rows[size][stock] = new double[branches];
            }
        }
    }

    public int sizes() {
        return rows.length;
    }

    public int branches() {
        return branches;
    }

    /** The stocks that have a row, rising. Not a copy. */
    public int[] stocks(int size) {
        return stocks[size];
    }

    /** The live row, by branch. */
    public double[] row(int size, int stock) {
        return rows[size][stock];
    }

    public long bytes() {
        return (long) Double.BYTES
                * branches
                * Arrays.stream(stocks).mapToInt(ofSize -> ofSize.length).sum();
    }

    public double constant() {
        return constant;
    }

    public void addConstant(double amount) {
        constant += amount;
    }

    /** Starts over, with every piece worth the same. */
    public void reset(double perPiece) {
        constant = 0;
        for (int size = 0; size < rows.length; size++) {
            for (int stock : stocks[size]) {
                Arrays.fill(rows[size][stock], perPiece * stock);
            }
        }
    }

    /** Becomes {@code base + factor · other}. Either may be this table. */
    public void setSum(ValueTable base, double factor, ValueTable other) {
        constant = base.constant + factor * other.constant;
        for (int size = 0; size < rows.length; size++) {
            for (int stock : stocks[size]) {
                Vectors.addScaled(rows[size][stock], base.rows[size][stock], factor, other.rows[size][stock]);
            }
        }
    }

    /** Writes, for every branch, the value of receiving a lot-type so many times, less the cost of picking it. */
    void valueOf(int[] perSize, int multiplicity, double[] pick, double[] values) {
        Vectors.addScaled(values, rows[0][multiplicity * perSize[0]], -multiplicity, pick);
        for (int size = 1; size < perSize.length; size++) {
            Vectors.add(values, rows[size][multiplicity * perSize[size]]);
        }
    }
}
