package org.pairlot.solver.model;

/** The largest article that is accepted. Each limit lies well above real use. */
public final class Limits {
    public static final int BRANCHES = 200_000;
    public static final int SIZES = 40;
    public static final int WEEKS = 156;
    public static final int PRICES = 30;
    public static final int SCENARIOS = 50;
    public static final int PRICE_PATHS = 250_000;
    public static final int LOT_TYPES = 50_000_000;
    public static final int LISTED_LOT_TYPES = 100_000;
    public static final int TYPES_IN_USE = 30;
    public static final int MULTIPLICITY = 100;
    public static final int PIECES_PER_SIZE = 100;

    /** Branches × sizes × the stock levels that a size can have, which is the size of the solver's tables. */
    public static final int STOCK_CELLS = 20_000_000;

    /** The numbers in a demand table by week and price. */
    public static final int DEMAND_VALUES = 20_000_000;

    private Limits() {}
}
