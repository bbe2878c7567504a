package org.pairlot.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairlot.analysis.checks.SecondaryChecks;
import org.pairlot.analysis.checks.SecondaryChecks.WithoutPair;
import org.pairlot.analysis.metric.Breakdown;
import org.pairlot.analysis.study.Comparison;
import org.pairlot.analysis.study.SecondaryResult;
import org.pairlot.analysis.study.StudyAnalysis;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.document.Figure;
import org.pairlot.reports.document.Grid;
import org.pairlot.solver.text.Words;

/** The results that inform but do not decide: further metrics, commodity groups and checks on the verdict. */
record SecondarySections(StudyAnalysis analysis) {
    private static final int MOST_TELLING_PAIRS = 5;

    Document document() {
        Document.Builder section = Document.untitled();
        if (analysis.secondary().isEmpty() && !analysis.hasVerdict()) {
            return section.build();
        }
        section.heading("Secondary results")
                .paragraph("These results help to understand the primary analysis. None of them is a verdict.")
                .table(
                        breakdown(
                                Breakdown.Kind.SHARE,
                                "Other metrics",
                                "Metric",
                                "Gross yield is revenue as a share of all pieces at the start price. Sell-through is the share of pieces sold."))
                .table(breakdown(
                        Breakdown.Kind.COUNT,
                        "Other metrics",
                        "Metric",
                        "Over the weeks that both branches reported in full."))
                .table(breakdown(
                        Breakdown.Kind.GROUP,
                        "RRO by commodity group",
                        "Group",
                        "The share of the best possible profit that each group's articles earned."));
        if (analysis.hasVerdict()) {
            analysis.checks()
                    .ifPresent(checks -> addChecks(
                            section, checks, analysis.primary().comparison().orElseThrow()));
        }
        return section.build();
    }

    private Grid breakdown(Breakdown.Kind kind, String title, String header, String meaning) {
        Unit unit = Unit.of(kind);
        Grid.Builder grid = Grid.titled(title)
                .caption(meaning + " Means per branch, not adjusted for history."
                        + (analysis.secondary().stream()
                                        .allMatch(result ->
                                                result.comparison().result().isExact())
                                ? ""
                                : " By the normal approximation.")
                        + (analysis.hasVerdict()
                                ? " Holm's correction allows for testing all further metrics and groups; the intervals are not corrected."
                                : ""))
                .text(header)
                .number("Test", unit.value())
                .number("Control", unit.value())
                .number("Estimate", unit.effect())
                .text("Interval");
        if (analysis.hasVerdict()) {
            grid.number("p-value (Holm)", Phrases.P_VALUE).text("Significant");
        }
        for (SecondaryResult result : analysis.secondary()) {
            if (result.kind() == kind) {
                Comparison comparison = result.comparison();
                List<@Nullable Object> cells = new ArrayList<>(List.of(
                        result.name(),
                        comparison.meanTestValue(),
                        comparison.meanControlValue(),
                        unit.effectOf(comparison.result().estimate()),
                        unit.show(comparison.result().interval())));
                if (analysis.hasVerdict()) {
                    cells.addAll(List.of(
                            Phrases.pValueCell(result.correctedPValue()), Phrases.yesOrNo(result.isSignificant())));
                }
                grid.row(cells.toArray());
            }
        }
        return grid.build();
    }

    private void addChecks(Document.Builder section, SecondaryChecks checks, Comparison primary) {
        List<Figure> facts = new ArrayList<>();
        facts.add(new Figure(
                "Sign-flip test of the mean",
                Phrases.pEquals(checks.signFlip()),
                checks.isSignFlipExact() ? "exact" : "from random sign patterns"));
        if (!Double.isNaN(checks.pairedT())) {
            facts.add(new Figure("Paired t-test", Phrases.pEquals(checks.pairedT()), "assumes normal differences"));
        }
        section.heading("Checks on the verdict (secondary)").facts(facts);
        if (!checks.leftOut().isEmpty()) {
            section.paragraph(stability(checks.leftOut(), primary)).table(leftOut(checks.leftOut(), primary));
        }
    }

    private String stability(List<WithoutPair> leftOut, Comparison primary) {
        Unit unit = Unit.of(analysis.study().plan().metric());
        DoubleSummaryStatistics estimates =
                leftOut.stream().mapToDouble(WithoutPair::estimate).summaryStatistics();
        long turning = leftOut.stream()
                .filter(result -> result.significant() != primary.result().significant())
                .count();
        return "With each pair left out in turn, the estimate runs from " + unit.show(estimates.getMin()) + " to "
                + unit.show(estimates.getMax()) + ". "
                + (turning == 0
                        ? "The verdict hangs on no single pair."
                        : "The verdict is close: it turns for " + turning + " of the "
                                + Words.count(leftOut.size(), "pair") + ".");
    }

    private Grid leftOut(List<WithoutPair> leftOut, Comparison primary) {
        Unit unit = Unit.of(analysis.study().plan().metric());
        Grid.Builder grid = Grid.titled("The most telling pairs, each left out")
                .caption("Those that move the p-value most. The JSON has all."
                        + (leftOut.size() > SecondaryChecks.MAX_EXACT_PAIRS ? " By the normal approximation." : ""))
                .text("Without pair")
                .number("Estimate", unit.effect())
                .number("p-value", Phrases.P_VALUE)
                .text("Significant");
        double towardsTurning = primary.result().significant() ? -1 : 1;
        IntStream.range(0, leftOut.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        pair -> towardsTurning * leftOut.get(pair).pValue()))
                .limit(MOST_TELLING_PAIRS)
                .forEach(pair -> {
                    WithoutPair result = leftOut.get(pair);
                    grid.row(
                            primary.pairs().get(pair).pair(),
                            unit.effectOf(result.estimate()),
                            Phrases.pValueCell(result.pValue()),
                            Phrases.yesOrNo(result.significant()));
                });
        return grid.build();
    }
}
