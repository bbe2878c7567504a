package org.pairlot.solver.pricing;

import java.util.Arrays;
import org.pairlot.solver.kernel.Vectors;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.CurveDemand;
import org.pairlot.solver.model.Demand;
import org.pairlot.solver.model.TableDemand;

/** An article's demand as rows along the branches. Demand with a curve needs only one row per size. */
final class DemandRows {
    private final Article article;
    private final PricePaths paths;

    /** [scenario][period][price][size][branch], with a single entry wherever all would be the same or in proportion. */
    private final double[][][][][] rows;

    /** [scenario][period][price], over all branches and sizes and with the scenario's factor. */
    private final double[][][] totals;

    DemandRows(Article article, PricePaths paths) {
        this.article = article;
        this.paths = paths;
        Demand demand = article.demand();
        int branches = demand.branches().size();
        if (demand instanceof TableDemand table) {
            rows = new double[table.scenarios()][demand.weeks()][demand.prices()][demand.sizes()][branches];
        } else {
            rows = new double[1][1][1][demand.sizes()][branches];
        }
        totals = new double[article.scenarios().size()][demand.weeks()][demand.prices()];
        for (int scenario = 0; scenario < totals.length; scenario++) {
            for (int period = 0; period < demand.weeks(); period++) {
                for (int price = 0; price < demand.prices(); price++) {
                    load(scenario, period, price);
                }
            }
        }
    }

    private void load(int scenario, int period, int price) {
        boolean first = scenario < rows.length && period < rows[0].length && price < rows[0][0].length;
        for (int size = 0; size < article.sizes().size(); size++) {
            double[] row = row(scenario, period, price, size);
            for (int branch = 0; first && branch < row.length; branch++) {
                row[branch] = article.demand() instanceof CurveDemand curve
                        ? curve.level(branch, size)
                        : article.demand().mean(scenario, period, price, branch, size);
            }
            totals[scenario][period][price] += factor(scenario, period, price) * Vectors.sum(row);
        }
    }

    private double[] row(int scenario, int period, int price, int size) {
        return article.demand() instanceof CurveDemand
                ? rows[0][0][0][size]
                : rows[Math.min(scenario, rows.length - 1)][period][price][size];
    }

    private double factor(int scenario, int period, int price) {
        double factor = article.scenarios().get(scenario).factor();
        return article.demand() instanceof CurveDemand curve ? factor * curve.curve(period, price) : factor;
    }

    double total(int scenario, int path, int period) {
        return totals[scenario][period][paths.step(path, period)];
    }

    /** Writes the sum of the first periods' demand on a path, each times its share. */
    void combine(int scenario, int path, double[] shares, int size, double[] sum) {
        if (article.demand() instanceof CurveDemand) {
            double factor = 0;
            for (int period = 0; period < shares.length; period++) {
                factor += shares[period] * factor(scenario, period, paths.step(path, period));
            }
            Vectors.scale(sum, factor, row(scenario, 0, 0, size), 0);
            return;
        }
        Arrays.fill(sum, 0);
        for (int period = 0; period < shares.length; period++) {
            int price = paths.step(path, period);
            Vectors.addScaled(
                    sum, sum, shares[period] * factor(scenario, period, price), row(scenario, period, price, size));
        }
    }
}
