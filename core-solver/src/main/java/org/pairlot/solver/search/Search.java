package org.pairlot.solver.search;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Plan;

/** One run of a method that maximises expected profit. */
public final class Search {
    /** Profits that differ by less than this share are the same, up to rounding. */
    static final double ROUNDING = 1e-9;

    /** Is told the best profit so far, and a bound on all. */
    @FunctionalInterface
    public interface Listener {
        void progress(double profit, double bound);
    }

    private final Instance instance;
    private final double gap;

    private final Listener listener;

    public Search(Article article, double gap, BooleanSupplier stopped, Listener listener) {
        instance = new Instance(article, stopped);
        this.gap = Math.max(gap, ROUNDING);

        this.listener = listener;
    }

    public Plan pingPong() {
        CheapBounds bounds = new CheapBounds(instance);
        return plan(pingPong(bounds), bounds.overall());
    }

    public Plan exact() {
        CheapBounds bounds = new CheapBounds(instance);
        BranchAndBound tree = new BranchAndBound(instance, pingPong(bounds), gap, listener);
        tree.run(bounds);
        return plan(tree.best(), Math.min(bounds.overall(), tree.bound()));
    }

    private Solution pingPong(CheapBounds bounds) {
        return new PingPong(instance, found -> report(found, bounds.overall())).solve(bounds);
    }

    private void report(Solution best, double bound) {
        listener.progress(best.profit(), Math.max(bound, best.profit()));
    }

    private Plan plan(Solution best, double provenBound) {
        double bound = Math.max(provenBound, best.profit());
        return new Plan(
                instance.lots.supply(best.allocation()),
                best.prices().pricePaths(),
                best.profit(),
                OptionalDouble.of(bound),
                Plan.gap(best.profit(), bound) <= gap);
    }
}
