package org.pairlot.solver.lotdesign;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.pairlot.solver.model.LotType;

/** Lets brute force see what a choice of lot-types allows. */
public final class LotChoices {
    private LotChoices() {}

    public static Predicate<List<LotType>> allowedBy(LotChoice choice, LotProblem problem) {
        List<Integer> used = Arrays.stream(choice.used).boxed().toList();
        return lots -> {
            List<Integer> numbers = lots.stream()
                    .map(lot -> problem.space.numberOf(lot.toArray()))
                    .toList();
            return numbers.containsAll(used)
                    && numbers.stream().allMatch(lot -> used.contains(lot) || choice.isOpen(lot));
        };
    }
}
