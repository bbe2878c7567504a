package org.pairlot.solver.estimation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pairlot.solver.model.CurveDemand;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.model.Season;

/**
 * Estimates demand without a formula for any of its parts, after section 5 of Kießling, Kurz and Rambau: a share for
 * each branch and size, a value for each week of life, a response to each depth of mark-down, and three scenarios.
 * Not thread-safe.
 */
public final class DemandEstimator {
    private static final MathContext DIGITS = new MathContext(6);

    /** Branches × sizes of a history, several tables of which are in memory at once. */
    private static final long MAX_CELLS = 4_000_000;

    private final SalesHistory history;
    private final EstimationOptions options;
    private final List<PastArticle> articles;

    /** By the season's weeks: new articles that agree in these share the work. */
    private final Map<Integer, DemandFit> fits = new HashMap<>();

    private final Map<Horizon, HeldOutError> errors = new HashMap<>();

    private record Horizon(int weeks, int observationWeeks) {}

    public DemandEstimator(SalesHistory history, EstimationOptions options) {
        this.history = history;
        this.options = options;
        if ((long) history.branches().size() * history.sizes().size() > MAX_CELLS) {
            throw new InvalidInputException("The history's "
                    + history.branches().size() + " branches and "
                    + history.sizes().size() + " sizes give more than " + MAX_CELLS + " cells, which is the limit."
                    + " Use the history of one commodity group.");
        }
        articles = history.articles().parallelStream()
                .filter(article -> article.weeks() > 0)
                .sorted(Comparator.comparing(ArticleSales::name))
                .map(article -> new PastArticle(article, history.sizes().size()))
                .toList();
        if (articles.stream().noneMatch(article -> article.units() > 0)) {
            throw new InvalidInputException(
                    "The history has no sales. Give past articles' units by branch, size and week.");
        }
    }

    public Estimate estimate(ArticleTerms terms) {
        Season season = terms.season();
        DemandFit fit = fits.computeIfAbsent(season.weeks(), this::fit);
        SuccessClasses classes = fit.successClasses(options);
        var chain = new ChainShares(history, fit.shares(), terms.sizes(), options.chain());
        List<PriceResponse> responses = new MarkdownEvidence(articles)
                .responses(season.prices(), fit.regression(), options.assumedElasticity());

        double[] life = IntStream.range(0, season.weeks())
                .mapToDouble(fit.curves()::life)
                .toArray();
        double wholeLife = Arrays.stream(life).sum();
        List<Double> lifeCurve =
                Arrays.stream(life).mapToObj(week -> week / wholeLife).toList();
        double volume = options.level().volume(terms.supplyRange().middle(), chain.total());
        var demand = new CurveDemand(
                chain.branches(),
                rounded(chain.times(classes.normalSuccess() * volume * wholeLife)),
                rounded(curve(lifeCurve, responses)));

        return new Estimate(
                terms.withDemand(classes.scenarios(), demand),
                options,
                basis(),
                lifeCurve,
                responses,
                chain.sizeProfile(),
                errors.computeIfAbsent(
                        new Horizon(season.weeks(), season.observationWeeks()),
                        horizon -> CrossValidation.of(fit, horizon.observationWeeks(), options)),
                new Caveats(history, articles, options).of(season, responses, classes, chain));
    }

    private DemandFit fit(int seasonWeeks) {
        int weeks = articles.stream().mapToInt(PastArticle::weeks).reduce(seasonWeeks, Math::max);
        double deepest = articles.stream()
                .flatMapToDouble(article -> IntStream.range(0, article.weeks()).mapToDouble(article::depth))
                .reduce(0, Math::max);
        Shares even = Shares.even(history.branches().size(), history.sizes().size());
        return DemandFit.of(articles, even, Curves.flat(weeks, deepest), options.assumedElasticity());
    }

    private static double[][] curve(List<Double> lifeCurve, List<PriceResponse> responses) {
        return lifeCurve.stream()
                .map(week -> IntStream.rangeClosed(0, responses.size())
                        .mapToDouble(step -> step == 0
                                ? week
                                : week * responses.get(step - 1).factor())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Further digits would be noise, and make the files hard to read. */
    private static double[][] rounded(double[][] table) {
        return Arrays.stream(table)
                .map(row -> Arrays.stream(row)
                        .map(value -> new BigDecimal(value, DIGITS).doubleValue())
                        .toArray())
                .toArray(double[][]::new);
    }

    private Estimate.Basis basis() {
        long spells = articles.stream().mapToLong(PastArticle::spells).sum();
        long soldOut = articles.stream()
                .mapToLong(article -> IntStream.range(0, article.spells())
                        .filter(spell -> article.soldOutStock(spell) > 0)
                        .count())
                .sum();
        return new Estimate.Basis(
                articles.size(),
                history.branches().size(),
                articles.stream().mapToLong(PastArticle::pieces).sum(),
                Math.round(articles.stream().mapToDouble(PastArticle::units).sum()),
                (double) soldOut / spells);
    }
}
