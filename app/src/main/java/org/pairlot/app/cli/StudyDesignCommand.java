package org.pairlot.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pairlot.analysis.balance.Balance;
import org.pairlot.app.operations.DesignOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.experiment.study.StudyData;
import org.pairlot.reports.design.DesignJson;
import org.pairlot.reports.design.DesignReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        description = "Show a study's pairs, their balance, and how they differ from the chain.",
        footer = "%nExample:%n  pairlot study design spring --out design.html")
final class StudyDesignCommand extends NamedStudyCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the report with each pair's history as HTML, or its tables as .xlsx.")
    @Nullable
    Path out;

    @Override
    Output run(Feedback feedback) {
        StudyData study = studies(feedback).load(name);
        Balance balance = DesignOperations.balance(study);
        if (out != null) {
            ReportFile.save(out, DesignReport.document(balance, study.name()));
            feedback.notice("Wrote " + out + ".");
        }
        return new Output(() -> DesignJson.of(balance), () -> DesignReport.summary(balance));
    }
}
