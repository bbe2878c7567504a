package org.pairlot.analysis.health;

import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.experiment.study.Arm;
import org.pairlot.experiment.study.ArticleSales;
import org.pairlot.experiment.study.Markdown;
import org.pairlot.experiment.study.StudyArticle;
import org.pairlot.experiment.study.StudyData;

/** Holds the prices that customers paid against the recorded mark-downs, for each article and arm. */
record PriceChecks(StudyData study, Findings found) {
    /** Fewer pieces than this say too little about a price: one return or voucher would decide. */
    private static final int FEWEST_UNITS = 3;
    /** Prices below this share of the recorded one are more than staff discounts explain. */
    private static final double LEAST_SHARE_PAID = 0.85;

    /** The weeks for which one recorded price holds, and the price before it. */
    private record Spell(StudyArticle article, Arm arm, List<Integer> weeks, double price, double before) {
        String place() {
            return "article " + article.name() + ", " + arm.label() + " arm, ";
        }

        /** Nearer to the old price than to the new. */
        boolean missesCut(double paid) {
            return before > price && paid > (before + price) / 2;
        }

        /** Well below the recorded price, or nearer to the article's next lower one. */
        boolean showsFurtherCut(double paid) {
            double next = article.season().prices().stream()
                    .filter(lower -> lower < price)
                    .findFirst()
                    .orElse(0.0);
            return paid < Math.max(LEAST_SHARE_PAID * price, (price + next) / 2);
        }
    }

    void run() {
        for (Arm arm : Arm.values()) {
            List<String> branches =
                    study.pairs().stream().map(pair -> pair.branchIn(arm)).toList();
            study.articles().forEach(article -> checkSeason(article, arm, branches));
        }
    }

    private void checkSeason(StudyArticle article, Arm arm, List<String> branches) {
        int from = article.launchWeek();
        double price = article.season().startPrice();
        double before = price;
        for (Markdown cut : study.markdowns(article.name(), arm)) {
            check(
                    new Spell(
                            article,
                            arm,
                            IntStream.range(from, cut.week()).boxed().toList(),
                            price,
                            before),
                    branches);
            from = cut.week();
            before = price;
            price = cut.price().doubleValue();
        }
        List<Integer> rest =
                IntStream.rangeClosed(from, article.lastWeek()).boxed().toList();
        check(new Spell(article, arm, rest, price, before), branches);
    }

    private void check(Spell spell, List<String> branches) {
        List<Integer> uncut = spell.weeks().stream()
                .filter(week -> spell.missesCut(paid(spell, branches, List.of(week))))
                .toList();
        if (uncut.isEmpty() && spell.missesCut(paid(spell, branches, spell.weeks()))) {
            uncut = spell.weeks();
        }
        report(Finding.Kind.FAILED_MARKDOWN, spell, "", branches, uncut);
        for (String branch : uncut.isEmpty() ? branches : List.<String>of()) {
            if (spell.missesCut(paid(spell, List.of(branch), spell.weeks()))) {
                report(Finding.Kind.FAILED_MARKDOWN, spell, "branch " + branch + ", ", List.of(branch), spell.weeks());
            }
        }
        List<Integer> cheaper = spell.weeks().stream()
                .filter(week -> spell.showsFurtherCut(paid(spell, branches, List.of(week))))
                .toList();
        report(Finding.Kind.UNRECORDED_MARKDOWN, spell, "", branches, cheaper);
    }

    private void report(Finding.Kind kind, Spell spell, String where, List<String> branches, List<Integer> weeks) {
        if (!weeks.isEmpty()) {
            List<Integer> reported = weeks.stream()
                    .filter(week -> week <= study.lastReportedWeek())
                    .toList();
            found.add(
                    kind,
                    spell.place() + where + Findings.weeks(reported) + ", sold at "
                            + Findings.number(paid(spell, branches, weeks), 2) + " instead of "
                            + Findings.number(spell.price(), 2));
        }
    }

    /** The mean price, without the weeks in which a branch's returns outweigh its sales; NaN for too few pieces. */
    private double paid(Spell spell, List<String> branches, List<Integer> weeks) {
        ArticleSales sales = study.sales().of(spell.article().name());
        long units = 0;
        double revenue = 0;
        for (String branch : branches) {
            for (int week : weeks) {
                long sold = sales.units(branch, week);
                if (sold > 0) {
                    units += sold;
                    revenue += sales.revenue(branch, week);
                }
            }
        }
        return units < FEWEST_UNITS ? Double.NaN : revenue / units;
    }
}
