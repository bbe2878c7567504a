package org.pairlot.benchmarks.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Costs;
import org.pairlot.solver.model.CurveDemand;
import org.pairlot.solver.model.Demand;
import org.pairlot.solver.model.SalesModel;
import org.pairlot.solver.model.Scenario;
import org.pairlot.solver.model.Season;
import org.pairlot.solver.model.SupplyRange;
import org.pairlot.solver.model.TableDemand;

/**
 * A simulated article. Branches differ in turnover and in their customers' sizes, interest fades week by week, and each
 * mark-down lifts demand by a constant elasticity. The chain has bought more than sells at the start price.
 */
final class GeneratedArticle {
    private static final double START_PRICE = 20;
    private static final int DECIMALS = 5;

    private final Shape shape;
    private final Random random;

    private GeneratedArticle(Shape shape, long seed) {
        this.shape = shape;
        // Neighbouring seeds would begin with nearly the same numbers.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Article of(Shape shape, long seed) {
        return new GeneratedArticle(shape, seed).article(shape.name() + "-" + seed);
    }

    private Article article(String name) {
        List<Double> prices = IntStream.range(0, shape.prices())
                .mapToObj(step -> Precision.round(START_PRICE * (1 - 0.6 * step / (shape.prices() - 1)), 2))
                .toList();
        // The paper's costs for a chain of 1,500 branches, and less for a smaller one.
        double fixedShare = Math.min(1, shape.branches() / 1500.0 + 0.03);
        List<Double> opening = new ArrayList<>(Collections.nCopies(shape.lots().maxTypes(), 50 * fixedShare));
        opening.set(0, 100 * fixedShare);
        long pieces = (long) shape.branches() * shape.piecesPerBranch();
        return new Article(
                name,
                null,
                names("size-", shape.sizes()),
                new Season(prices, 0.1 * START_PRICE, shape.weeks(), 1, 0.001),
                Costs.of(0.35 * START_PRICE, 0.05, shape.fullTable() ? 100 * fixedShare : 0, opening),
                new SupplyRange(pieces - Math.max(2, shape.branches() / 15), pieces),
                shape.lots(),
                scenarios(),
                demand(prices),
                SalesModel.MEAN);
    }

    /** Factors from 0.7 to 1.3, the middle ones more likely. */
    private List<Scenario> scenarios() {
        int count = shape.scenarios();
        int[] weights = IntStream.range(0, count)
                .map(i -> 1 + Math.min(i, count - 1 - i))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, count)
                .mapToObj(i -> new Scenario("success-" + (i + 1), weights[i] / total, 0.7 + 0.6 * i / (count - 1)))
                .toList();
    }

    private Demand demand(List<Double> prices) {
        double meanLevel = shape.piecesPerBranch() * random.nextDouble(0.55, 0.85);
        double[][] levels = new double[shape.branches()][];
        Arrays.setAll(levels, branch -> sizeProfile(meanLevel * noise(0.4)));
        double elasticity = random.nextDouble(1.2, 2.2);
        double halfLife = random.nextDouble(3.5, 9);
        double[] life = shares(IntStream.range(0, shape.weeks())
                .mapToDouble(week -> Math.pow(0.5, week / halfLife) * noise(0.1))
                .toArray());
        double[][] curve = new double[shape.weeks()][];
        Arrays.setAll(
                curve,
                week -> prices.stream()
                        .mapToDouble(price -> rounded(life[week] * Math.pow(START_PRICE / price, elasticity)))
                        .toArray());
        List<String> branches = names("branch-", shape.branches());
        if (!shape.fullTable()) {
            return new CurveDemand(branches, levels, curve);
        }
        return new TableDemand(
                branches,
                shape.sizes(),
                shape.weeks(),
                shape.prices(),
                1,
                (scenario, week, price, branch, size) ->
                        rounded(levels[branch][size] * curve[week][price] * noise(0.2)));
    }

    private double[] sizeProfile(double level) {
        double commonest = random.nextGaussian(0.5, 0.1);
        double[] weights = new double[shape.sizes()];
        Arrays.setAll(
                weights, size -> Math.exp(-5 * Math.pow((size + 0.5) / shape.sizes() - commonest, 2)) * noise(0.22));
        return Arrays.stream(shares(weights))
                .map(share -> rounded(level * share))
                .toArray();
    }

    private double noise(double spread) {
        return Math.exp(random.nextGaussian(0, spread));
    }

    private static double rounded(double value) {
        return Precision.round(value, DECIMALS);
    }

    private static double[] shares(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private static List<String> names(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
    }
}
