package org.pairlot.solver.estimation;

import java.util.ArrayList;
import java.util.List;
import org.pairlot.solver.model.Scenario;

/**
 * Past articles, sorted into scenarios by their first week's sell-through. A class without articles is left out.
 *
 * @param normalSuccess the success that has the factor 1: the normal articles' mean, or without any the mean of all
 */
record SuccessClasses(double normalSuccess, List<Scenario> scenarios) {
    private static final List<String> NAMES = List.of("low", "normal", "high");

    /** An article's first week, and its level per unit of volume over the whole season. */
    record Outcome(double firstWeekSellThrough, double success) {
        String className(EstimationOptions options) {
            return NAMES.get(
                    firstWeekSellThrough < options.lowBelow()
                            ? 0
                            : firstWeekSellThrough <= options.highAbove() ? 1 : 2);
        }
    }

    static SuccessClasses of(List<Outcome> outcomes, EstimationOptions options) {
        double normal = meanSuccess(members(outcomes, "normal", options));
        double base = normal > 0 ? normal : meanSuccess(outcomes);
        List<Scenario> scenarios = new ArrayList<>();
        for (String name : NAMES) {
            List<Outcome> members = members(outcomes, name, options);
            if (!members.isEmpty()) {
                scenarios.add(
                        new Scenario(name, members.size() / (double) outcomes.size(), meanSuccess(members) / base));
            }
        }
        return new SuccessClasses(base, scenarios);
    }

    List<String> emptyClasses() {
        return NAMES.stream()
                .filter(name ->
                        scenarios.stream().noneMatch(scenario -> scenario.name().equals(name)))
                .toList();
    }

    private static List<Outcome> members(List<Outcome> outcomes, String name, EstimationOptions options) {
        return outcomes.stream()
                .filter(outcome -> outcome.className(options).equals(name))
                .toList();
    }

    private static double meanSuccess(List<Outcome> outcomes) {
        return outcomes.stream().mapToDouble(Outcome::success).average().orElse(0);
    }
}
