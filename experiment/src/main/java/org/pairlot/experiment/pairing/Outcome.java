package org.pairlot.experiment.pairing;

/** What a study will compare within each pair. It decides what a history is matched on. */
public enum Outcome {
    /** Revenue less its prediction. A branch's size drops out, so only the moves of its sales must match. */
    ADJUSTED_REVENUE,
    /** Revenue as it is. Any difference in size is noise, and counts in full. */
    RAW_REVENUE,
    /** RRO. Size, and earlier yield or sell-through, join the key figures. */
    RRO;

    /** The outcome of a study that measures revenue or else RRO, with or without adjustment. */
    public static Outcome of(boolean revenue, boolean adjusted) {
        if (!revenue) {
            return RRO;
        }
        return adjusted ? ADJUSTED_REVENUE : RAW_REVENUE;
    }
}
