package org.pairlot.benchmarks.solver;

import org.pairlot.solver.model.LotRules;
import org.pairlot.solver.model.LotTypes;

/**
 * The dimensions of a generated article.
 *
 * @param fullTable whether every branch has its own demand in every week and at every price, instead of one curve
 */
record Shape(
        String name,
        int branches,
        int sizes,
        int weeks,
        int prices,
        int scenarios,
        LotRules lots,
        int piecesPerBranch,
        boolean fullTable) {
    private static final LotRules USUAL_LOTS = new LotRules(5, 5, new LotTypes.Bounded(0, 4, 4, 11));

    /** What the paper calls a usual article. */
    static final Shape PAPER = new Shape("paper", 1500, 5, 12, 4, 3, USUAL_LOTS, 8, false);

    static final Shape FULL_TABLE = new Shape("full-table", 1500, 5, 12, 4, 3, USUAL_LOTS, 8, true);
    static final Shape ADVERTISED = new Shape(
            "advertised", 1200, 6, 16, 4, 3, new LotRules(4, 3, new LotTypes.Bounded(1, 4, 6, 15)), 10, false);
    static final Shape FIVE_PRICES = new Shape("five-prices", 1500, 5, 13, 5, 3, USUAL_LOTS, 8, false);
    static final Shape SEVEN_SCENARIOS = new Shape("seven-scenarios", 1500, 5, 12, 4, 7, USUAL_LOTS, 8, false);
    static final Shape TENFOLD = new Shape("tenfold", 15_000, 5, 12, 4, 3, USUAL_LOTS, 8, false);
    static final Shape MANY_LOTS =
            new Shape("many-lots", 1500, 9, 12, 4, 3, new LotRules(5, 3, new LotTypes.Bounded(0, 4, 6, 20)), 16, false);

    /** Few enough sizes, weeks and lot-types for a general solver to have a chance. */
    static Shape small(int branches) {
        return new Shape(
                "small-" + branches,
                branches,
                3,
                4,
                3,
                3,
                new LotRules(2, 2, new LotTypes.Bounded(0, 2, 2, 5)),
                5,
                true);
    }
}
