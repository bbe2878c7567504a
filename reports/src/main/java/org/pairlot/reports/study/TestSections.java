package org.pairlot.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pairlot.analysis.metric.PairValues;
import org.pairlot.analysis.signedrank.NullDistribution;
import org.pairlot.analysis.signedrank.SignedRankResult;
import org.pairlot.analysis.study.Comparison;
import org.pairlot.experiment.study.Alternative;
import org.pairlot.reports.chart.Axis;
import org.pairlot.reports.chart.Chart;
import org.pairlot.reports.chart.Colour;
import org.pairlot.reports.chart.Point;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.document.Figure;
import org.pairlot.reports.format.Format;
import org.pairlot.solver.text.Words;

/** The figures and charts of one signed-rank test. */
record TestSections(Comparison comparison, Unit unit) {
    private static final int CURVE_POINTS = 120;

    /** The key figures. The p-value is among them only when a verdict is due. */
    List<Figure> figures(boolean due) {
        SignedRankResult result = comparison.result();
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Estimated effect", unit.show(result.estimate()), "test against control"));
        figures.add(new Figure(
                Phrases.intervalName(result.interval()),
                unit.show(result.interval()),
                due ? "effects that fit the data" : "provisional"));
        figures.add(new Figure(
                "Test branch ahead",
                Format.WHOLE.of(comparison.wins()) + " of "
                        + Words.count(comparison.pairs().size(), "pair"),
                comparison.draws() == 0 ? "" : Format.WHOLE.of(comparison.draws()) + " level"));
        if (due) {
            figures.add(new Figure(
                    "p-value",
                    Phrases.probability(result.pValue()),
                    Phrases.method(result) + "; significant up to "
                            + Phrases.probability(result.test().threshold())));
        }
        return figures;
    }

    /** A bar for each pair, from the worst to the best. {@code describe} names a pair when it is hovered. */
    Document pairs(String axisTitle, Function<PairValues, String> describe) {
        List<PairValues> rising = comparison.pairs().stream()
                .sorted(Comparator.comparingDouble(PairValues::difference))
                .toList();
        List<Point> bars = IntStream.range(0, rising.size())
                .mapToObj(position -> {
                    PairValues pair = rising.get(position);
                    String label = describe.apply(pair) + ": " + unit.show(pair.difference());
                    return new Point(position, unit.effectOf(pair.difference()), label);
                })
                .toList();
        List<Point> ahead = bars.stream().filter(bar -> bar.y() >= 0).toList();
        List<Point> behind = bars.stream().filter(bar -> bar.y() < 0).toList();
        double estimate = comparison.result().estimate();
        Chart chart = Chart.of(
                        "Test against control, pair by pair",
                        Axis.categories(
                                "Pair", rising.stream().map(PairValues::pair).toList()),
                        Axis.numbers(axisTitle, unit.effect()))
                .bars(ahead.isEmpty() ? "" : "Test branch ahead", Colour.TEST, ahead)
                .bars(behind.isEmpty() ? "" : "Control branch ahead", Colour.CONTROL, behind)
                .ruleAtY(unit.effectOf(estimate), "Estimate " + unit.show(estimate));
        return Document.untitled()
                .chart(
                        chart.draw(),
                        "Each bar is one pair. The estimate is the median of the averages of every two pairs"
                                + " (Hodges-Lehmann), so one unusual branch hardly moves it.")
                .build();
    }

    /** The rank sum on its null distribution, with the p-value's tail marked. */
    Document chance() {
        SignedRankResult result = comparison.result();
        NullDistribution distribution = result.distribution();
        if (distribution.largest() == 0) {
            return Document.untitled().build();
        }
        double reach = Math.max(4 * distribution.standardDeviation(), Math.abs(result.rankSum() - distribution.mean()));
        double from = Math.max(0, distribution.mean() - reach);
        double to = distribution.largest() - from;
        Chart chart = Chart.of(
                        "Could chance alone have done this?",
                        Axis.numbers("Rank sum", Format.WHOLE),
                        Axis.numbers("Chance of each rank sum", Format.percent(2)))
                .area("Rank sums without an effect", Colour.PALE, curve(from, to, to - from));
        Alternative alternative = result.test().alternative();
        double mirrored =
                alternative == Alternative.TWO_SIDED ? distribution.largest() - result.rankSum() : result.rankSum();
        String tail = "As extreme as this study";
        if (alternative != Alternative.LESS) {
            chart.area(tail, Colour.TEST, curve(Math.max(result.rankSum(), mirrored), to, to - from));
        }
        if (alternative != Alternative.GREATER) {
            String name = alternative == Alternative.LESS ? tail : "";
            chart.area(name, Colour.TEST, curve(from, Math.min(result.rankSum(), mirrored), to - from));
        }
        chart.ruleAtX(result.rankSum(), "This study: " + rankSum());
        return Document.untitled()
                .chart(
                        chart.draw(),
                        "The pairs are ranked by the size of their difference, and the ranks of those that the test"
                                + " branch won add up to " + rankSum() + ". Without an effect, a coin would decide each"
                                + " pair. The marked area is the p-value, the chance of a sum as extreme: "
                                + Phrases.probability(result.pValue()) + " (" + Phrases.method(result) + ").")
                .build();
    }

    String rankSum() {
        return rankFormat().of(comparison.result().rankSum());
    }

    /** Whole ranks, unless ties have made halves. */
    Format rankFormat() {
        boolean halves = IntStream.range(0, comparison.pairs().size())
                .anyMatch(pair -> comparison.result().ranks().get(pair) % 1 != 0);
        return Format.decimals(halves ? 1 : 0);
    }

    private List<Point> curve(double from, double to, double wholeSpan) {
        NullDistribution distribution = comparison.result().distribution();
        double window = Math.ceil(wholeSpan / CURVE_POINTS);
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(step -> from + (to - from) * step / CURVE_POINTS)
                .mapToObj(sum -> new Point(
                        sum, (distribution.atMost(sum + window / 2) - distribution.atMost(sum - window / 2)) / window))
                .toList();
    }
}
