package org.pairlot.reports.plan;

import java.util.Optional;
import org.pairlot.solver.Explanation;
import org.pairlot.solver.Method;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Plan;

/**
 * An article with its plan, and how that came about.
 *
 * @param method empty where the supply was given
 * @param cutShort whether the search ran out of time or was cancelled
 */
public record SolvedArticle(Article article, Optional<Method> method, Plan plan, double seconds, boolean cutShort) {
    public String methodName() {
        return method.map(Method::key).orElse("evaluate");
    }

    public String status() {
        return plan.optimal() ? "optimal" : "feasible";
    }

    /** Leaves out the comparisons where the user has no more time, or the plan is the distance method's own. */
    public Explanation explain() {
        return cutShort || method.equals(Optional.of(Method.DISTANCE))
                ? Explanation.of(article, plan)
                : Explanation.withComparisons(article, plan);
    }
}
