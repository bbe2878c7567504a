package org.pairlot.analysis.health;

import java.util.List;
import org.pairlot.solver.text.Words;

/**
 * One kind of fault in a study's data, with every place where it occurs.
 *
 * @param cases short phrases, such as "branch 12 in weeks 3–4"
 */
public record Finding(Kind kind, List<String> cases) {
    private static final int CASES_IN_A_SENTENCE = 5;

    /** What can be wrong, and the remedy. */
    public enum Kind {
        MISSING_WEEK(
                "No branch has reported",
                "Ingest the missing files. If the branches were closed, accept the gap when you close the study."),
        SHORT_WEEK("Most branches have reported only some days of", "Ingest the remaining days."),
        MISSING_BRANCH(
                "Sales are missing for",
                "A pair is compared without such weeks. Ingest them, or exclude the pair if a branch closed for good."),
        PARTIAL_BRANCH(
                "Trading days are missing for",
                "A pair is compared on full weeks only. Ingest those days, with a revenue of 0 where the branch"
                        + " was closed."),
        SILENT_BRANCH(
                "Sales were to be expected, but rows are missing for",
                "They count as nothing sold. Ingest them, or a row of 0 units if that is true."),
        SILENT_ARTICLE(
                "No branch has any rows for",
                "That counts as nothing sold. Check the export, and the article's launch week."),
        OVERSOLD(
                "More was sold than supplied:",
                "Look for transfers between branches, wrong sizes or a file added twice. Replace wrong rows, or"
                        + " exclude the article."),
        OUT_OF_SEASON(
                "Sales outside an article's season do not count:",
                "Check the dates in the export and the article's launch week."),
        FAILED_MARKDOWN(
                "A recorded mark-down does not show in the prices paid:",
                "Ask whether the price cut was carried out. If it failed, exclude the article."),
        UNRECORDED_MARKDOWN(
                "Prices fell without a recorded mark-down:",
                "Record the mark-down, so that its cost counts. After a campaign in one arm, exclude the article."),
        OUTLIER(
                "Sales are far from the usual for",
                "They count as they are. Replace them if the file was wrong; exclude the pair if a closure or a"
                        + " campaign was the cause.");

        private final String lead;
        private final String advice;

        Kind(String lead, String advice) {
            this.lead = lead;
            this.advice = advice;
        }

        /** The name in JSON. */
        public String label() {
            return Words.key(this);
        }

        /** What to do, as a sentence or two. */
        public String advice() {
            return advice;
        }

        /** Whether rows seem to be missing, rather than wrong. */
        public boolean isGap() {
            return compareTo(SILENT_ARTICLE) <= 0;
        }
    }

    public Finding {
        cases = List.copyOf(cases);
    }

    /** Whether {@link #message()} has no room for some cases. */
    public boolean isAbridged() {
        return cases.size() > CASES_IN_A_SENTENCE;
    }

    /** What was found, with the first few cases, and what to do. */
    public String message() {
        String named =
                String.join("; ", cases.stream().limit(CASES_IN_A_SENTENCE).toList());
        String rest = isAbridged() ? "; and " + (cases.size() - CASES_IN_A_SENTENCE) + " more" : "";
        return kind.lead + " " + named + rest + ". " + kind.advice;
    }
}
