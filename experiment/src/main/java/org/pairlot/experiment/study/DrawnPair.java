package org.pairlot.experiment.study;

import java.util.List;

/**
 * A pair whose arms are known.
 *
 * @param name its number from 1, or its label in a design made elsewhere
 */
public record DrawnPair(String name, String test, String control) {
    public String branchIn(Arm arm) {
        return arm == Arm.TEST ? test : control;
    }

    /** The test branch, then the control branch. */
    public List<String> branches() {
        return List.of(test, control);
    }
}
