package org.pairlot.experiment.pairing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.NameIndex;
import org.pairlot.experiment.pairing.Pairing.Reason;
import org.pairlot.experiment.pairing.PairingRules.Partners;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.text.Words;

/** {@link PairingRules} with their names looked up and their contradictions refused. */
final class Constraints {
    private final List<String> branches;
    private final NameIndex names;
    private final Map<Integer, Reason> unavailable = new HashMap<>();
    private final List<Edge> forced = new ArrayList<>();
    private final Set<Edge> forbidden = new HashSet<>();
    // By branch, a number that is equal where the labels are.
    private final int[] strata;
    private final List<int[]> places = new ArrayList<>();

    Constraints(KeyFigures figures, PairingRules rules, Feedback notes) {
        branches = figures.branches();
        names = new NameIndex("branch", branches, notes);
        List<KeyFigure> same = figures.columns(rules.same(), "--same");
        same.forEach(column -> noteEmptyCells(column, notes));
        strata = numbered(
                branch -> same.stream().map(column -> column.category(branch)).toList());
        for (KeyFigure column : figures.columns(rules.apart(), "--apart")) {
            // A branch whose place is unknown is nobody's neighbour.
            places.add(numbered(branch -> column.category(branch).orElseGet(Object::new)));
        }
        rules.busy().stream()
                .map(names::indexOf)
                .filter(branch -> branch >= 0)
                .forEach(branch -> unavailable.put(branch, Reason.BUSY));
        rules.excluded().forEach(name -> unavailable.put(find(name, "--exclude"), Reason.EXCLUDED));
        rules.forbidden().forEach(partners -> forbidden.add(find(partners, "--forbid")));
        rules.forced().stream()
                .map(partners -> find(partners, "--force"))
                .distinct()
                .forEach(this::force);
    }

    List<Edge> forced() {
        return List.copyOf(forced);
    }

    /** Why a branch may not be used at all, if so. */
    Optional<Reason> unavailable(int branch) {
        return Optional.ofNullable(unavailable.get(branch));
    }

    boolean isForced(int branch) {
        return forced.stream().anyMatch(edge -> edge.low() == branch || edge.high() == branch);
    }

    boolean allow(int first, int second) {
        return strata[first] == strata[second]
                && !areNeighbours(first, second)
                && (forbidden.isEmpty() || !forbidden.contains(Edge.of(first, second)));
    }

    boolean areNeighbours(int first, int second) {
        for (int[] place : places) {
            if (place[first] == place[second]) {
                return true;
            }
        }
        return false;
    }

    private void force(Edge pair) {
        String option = "--force " + branches.get(pair.low()) + "," + branches.get(pair.high()) + ": ";
        for (int branch : List.of(pair.low(), pair.high())) {
            String objection = isForced(branch)
                    ? "forced into another pair too"
                    : unavailable(branch).map(Reason::description).orElse("");
            if (!objection.isEmpty()) {
                throw new InvalidInputException(option + "branch " + branches.get(branch) + " is " + objection
                        + ". Drop one of the two rules.");
            }
        }
        if (!allow(pair.low(), pair.high())) {
            String rule = forbidden.contains(pair)
                    ? "--forbid"
                    : areNeighbours(pair.low(), pair.high()) ? "--apart" : "--same";
            throw new InvalidInputException(option + rule + " rules this pair out. Drop one of the two rules.");
        }
        forced.add(pair);
    }

    private Edge find(Partners partners, String option) {
        Edge pair = Edge.of(find(partners.first(), option), find(partners.second(), option));
        if (pair.low() == pair.high()) {
            throw new InvalidInputException(
                    option + " names branch " + partners.first() + " twice. Give two different branches.");
        }
        return pair;
    }

    private int find(String name, String option) {
        int branch = names.indexOf(name);
        if (branch < 0) {
            throw new InvalidInputException(option + ": " + names.whyUnmatched(name));
        }
        return branch;
    }

    private int[] numbered(Function<String, Object> label) {
        Map<Object, Integer> numbers = new HashMap<>();
        return branches.stream()
                .mapToInt(branch -> numbers.computeIfAbsent(label.apply(branch), unused -> numbers.size()))
                .toArray();
    }

    private void noteEmptyCells(KeyFigure column, Feedback notes) {
        List<String> empty = branches.stream()
                .filter(branch -> column.label(branch).isEmpty())
                .toList();
        if (!empty.isEmpty()) {
            notes.notice(column.name() + " is empty for " + Words.branches(empty)
                    + ". Such a branch is paired only with another of them.");
        }
    }
}
