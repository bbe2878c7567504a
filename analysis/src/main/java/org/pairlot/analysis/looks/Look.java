package org.pairlot.analysis.looks;

import java.util.List;
import org.pairlot.analysis.metric.PairValues;
import org.pairlot.experiment.audit.Event;
import org.pairlot.experiment.audit.Sha256;

/**
 * A planned look as it was frozen.
 *
 * @param threshold the largest p-value that is significant at it
 * @param pairs none if there was nothing to compare yet; its share of α then passes to the next look
 */
public record Look(int week, double threshold, List<PairValues> pairs) {
    public Look {
        pairs = List.copyOf(pairs);
    }

    Event event() {
        Sha256 values = new Sha256().addLine(exact(threshold));
        for (PairValues pair : pairs) {
            values.addLine(pair.pair(), exact(pair.testValue()), exact(pair.controlValue()), exact(pair.difference()));
        }
        String summary = pairs.isEmpty()
                ? "The look after week " + week + " had nothing to compare."
                : "The look after week " + week + " was frozen.";
        return Event.of(Event.Kind.LOOK, summary, "week " + week + " " + values.hex());
    }

    /** Hexadecimal, because the shortest decimal form of a double differs between Java versions. */
    private static String exact(double value) {
        return Double.toHexString(value + 0.0);
    }
}
