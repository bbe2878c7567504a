package org.pairlot.experiment.pairing;

/** What a history can hold for a branch and week. Revenue is needed; the others help to predict RRO. */
public enum HistoryFigure {
    /** Money taken. */
    REVENUE,
    /** Pieces sold. */
    UNITS,
    /** Pieces delivered. */
    DELIVERED,
    /** Relative gross yield. */
    YIELD,
    /** The share of pieces sold. */
    SELL_THROUGH,
    /** Relative realized objective. */
    RRO;

    /** Whether rows are averaged, rather than added up. */
    boolean isRatio() {
        return this == YIELD || this == SELL_THROUGH || this == RRO;
    }
}
