package org.pairlot.app.operations;

import java.util.Optional;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.feedback.Progress;
import org.pairlot.data.files.ArticleFile;
import org.pairlot.data.files.SupplyFile;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.Source;
import org.pairlot.experiment.simulation.Rehearsal;
import org.pairlot.solver.Method;
import org.pairlot.solver.SolveOptions;
import org.pairlot.solver.Solver;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Plan;

/** Rehearses an article's season before any money is spent on it. */
public final class SimulateOperations {
    private SimulateOperations() {}

    /**
     * Plays a plan against the old method.
     *
     * @param supply the plan's; if empty, ping-pong's
     * @param truth an article whose demand the customers follow; if empty, the planned one
     */
    public static Rehearsal simulate(
            Source file,
            Optional<Source> supply,
            Optional<Source> truth,
            Rehearsal.Settings settings,
            ReadOptions options,
            Feedback feedback) {
        Article article = ArticleFile.read(file, options, feedback);
        Article actual = truth.map(other -> ArticleFile.read(other, article.branches(), options, feedback))
                .orElse(article);
        Plan plan = supply.map(list -> Solver.evaluate(article, SupplyFile.read(list, article, options, feedback)))
                .orElseGet(() -> Solver.solve(article, SolveOptions.of(Method.PING_PONG)));
        Plan distance = Solver.solve(article, SolveOptions.of(Method.DISTANCE));
        try (Progress progress = feedback.progress("Simulating seasons", settings.runs())) {
            return Rehearsal.of(article, plan, distance, actual, settings, progress);
        }
    }
}
