package org.pairlot.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pairlot.app.operations.SolveOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.plan.PlanJson;
import org.pairlot.reports.plan.SolvedArticle;
import picocli.CommandLine.Option;

/** How {@code solve} and {@code evaluate} hand over a plan. */
final class PlanOutput {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Writes the explanation as a page of HTML, or its tables as .xlsx.")
    @Nullable
    Path report;

    /** Refuses a report that could not be written, before the work begins. */
    void check() {
        if (report != null) {
            ReportFile.check(report);
        }
    }

    Output of(SolvedArticle solved, Feedback feedback) {
        if (report == null) {
            return new Output(() -> PlanJson.of(solved), () -> SolveOperations.report(solved));
        }
        Document document = SolveOperations.report(solved);
        save(document, feedback);
        return new Output(() -> PlanJson.of(solved), () -> document);
    }

    void save(Document document, Feedback feedback) {
        if (report != null) {
            ReportFile.save(report, document);
            feedback.notice("Wrote the report to " + report + ".");
        }
    }
}
