package org.pairlot.analysis.adjustment;

import java.util.Map;

/**
 * What a study's branches would be expected to show whichever arm they are in. Only differences between them matter.
 *
 * @param values by branch; a branch without history has none
 * @param method a sentence on what the prediction was made from
 */
public record Prediction(Map<String, Double> values, String method) {
    public Prediction {
        values = Map.copyOf(values);
    }

    /** Whether the branch has a prediction. */
    public boolean covers(String branch) {
        return values.containsKey(branch);
    }

    /** What to subtract from a pair's difference; 0 unless both branches have a prediction. */
    public double difference(String test, String control) {
        Double first = values.get(test);
        Double second = values.get(control);
        return first == null || second == null ? 0 : first - second;
    }
}
