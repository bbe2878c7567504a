package org.pairlot.solver.estimation;

/** A past article's demand by week in the cells that had stock, with what sell-outs hid filled in. */
final class WeeklyDemand {
    private final PastArticle article;
    private final double[] course;
    private final double[] demand;
    private final double[] stockedShare;

    /** For each spell, the demand beyond its sales. */
    private final float[] hidden;

    private final double level;

    /** Fills in each sell-out week with the demand to be expected at the level found so far. */
    WeeklyDemand(PastArticle article, double levelSoFar, double[] shares, Curves curves) {
        this.article = article;
        int weeks = article.weeks();
        course = curves.courseOf(article);
        demand = new double[weeks];
        stockedShare = new double[weeks];
        hidden = new float[article.spells()];
        for (int spell = 0; spell < article.spells(); spell++) {
            double share = shares[article.cell(spell)];
            int last = article.lastPeriod(spell);
            for (int period = article.firstPeriod(spell); period <= last; period++) {
                stockedShare[period] += share;
            }
            int stock = article.soldOutStock(spell);
            if (stock > 0) {
                hidden[spell] = (float) excessOver(stock, levelSoFar * share * course[last]);
                demand[last] += hidden[spell];
            }
        }
        double total = 0;
        double exposure = 0;
        for (int period = 0; period < weeks; period++) {
            demand[period] += article.unitsIn(period);
            total += demand[period];
            exposure += stockedShare[period] * course[period];
        }
        level = total / exposure;
    }

    /** E[customers − stock | customers ≥ stock] for a Poisson number of customers. */
    static double excessOver(int stock, double mean) {
        double term = 1;
        double tailOverPoint = 1;
        for (int more = 1; term > 1e-12 * tailOverPoint && tailOverPoint < 1e18; more++) {
            term *= mean / (stock + more);
            tailOverPoint += term;
        }
        return Math.max(0, mean + stock / tailOverPoint - stock);
    }

    PastArticle article() {
        return article;
    }

    /** The whole chain's demand in a week in which life curve and response are 1. */
    double level() {
        return level;
    }

    double demandIn(int period) {
        return demand[period];
    }

    double expectedIn(int period) {
        return level * stockedShare[period] * course[period];
    }

    /** Adds each cell's demand, and what a cell with a share of 1 would have met in the same weeks. */
    void addTo(Tally cells, int half) {
        double[] before = new double[course.length + 1];
        for (int period = 0; period < course.length; period++) {
            before[period + 1] = before[period] + level * course[period];
        }
        for (int spell = 0; spell < article.spells(); spell++) {
            double exposure = before[article.lastPeriod(spell) + 1] - before[article.firstPeriod(spell)];
            cells.add(half, article.cell(spell), article.unitsOf(spell) + (double) hidden[spell], exposure);
        }
    }
}
