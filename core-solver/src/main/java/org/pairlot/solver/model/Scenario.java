package org.pairlot.solver.model;

/**
 * One degree of success that the article may have.
 *
 * @param factor scales all demand; 1 where the demand is given by scenario
 */
public record Scenario(String name, double probability, double factor) {
    public Scenario {
        Checks.notNegative("The probability of scenario \"" + name + "\"", probability);
        Checks.notNegative("The factor of scenario \"" + name + "\"", factor);
    }
}
