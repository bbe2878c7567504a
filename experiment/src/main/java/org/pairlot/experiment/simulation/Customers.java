package org.pairlot.experiment.simulation;

import java.util.SplittableRandom;
import org.pairlot.solver.advice.CellCounts;
import org.pairlot.solver.advice.SeasonSoFar;
import org.pairlot.solver.model.InvalidInputException;

/**
 * The people who come for one article. Each week, branch and size has one random number, whatever its stock and price.
 * So two plans that meet the same customers differ by their merits alone, and a lower price never brings fewer.
 *
 * @param clumping the variance of a week's demand over its mean: 1 for Poisson's independent customers
 */
public record Customers(TrueDemand demand, double clumping, long seed) {
    private static final double MOST_CLUMPING = 100;

    /** Mean demand by period, price step, branch and size, all indices of the article. */
    @FunctionalInterface
    public interface TrueDemand {
        double mean(int period, int step, int branch, int size);
    }

    public Customers {
        if (!(clumping >= 1 && clumping <= MOST_CLUMPING)) {
            throw new InvalidInputException("The clumping is " + clumping + ", but must be from 1, for independent"
                    + " customers, to " + (int) MOST_CLUMPING + ".");
        }
    }

    /** What they buy in the season's next week, at the price that is set for it. */
    public CellCounts buy(SeasonSoFar season) {
        int period = season.weeksSold();
        int step = season.prices().stepIn(period);
        var random = new SplittableRandom(new SplittableRandom(seed).nextLong() + period).split();
        var sold = new CellCounts(season.article());
        for (int branch = 0; branch < sold.branches(); branch++) {
            for (int size = 0; size < sold.sizes(); size++) {
                double luck = random.nextDouble();
                int stock = season.stockIn(branch, size);
                if (stock > 0) {
                    sold.add(branch, size, quantile(demand.mean(period, step, branch, size), luck, stock));
                }
            }
        }
        return sold;
    }

    /** Inverts the negative binomial distribution, or Poisson's without clumping, and stops at the stock. */
    private int quantile(double mean, double luck, int stock) {
        double excess = clumping - 1;
        double logChance = excess == 0 ? -mean : -mean * Math.log1p(excess) / excess;
        double atMost = Math.exp(logChance);
        int units = 0;
        while (units < stock && atMost <= luck) {
            logChance += Math.log((mean + excess * units) / (clumping * (units + 1)));
            atMost += Math.exp(logChance);
            units++;
        }
        return units;
    }
}
