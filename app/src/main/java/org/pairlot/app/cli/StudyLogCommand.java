package org.pairlot.app.cli;

import org.pairlot.app.operations.StudyOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.experiment.study.StudyData;
import org.pairlot.reports.ledger.AuditReport;
import picocli.CommandLine.Command;

@Command(
        name = "log",
        description = "Show all that has happened to a study.",
        footer = "%nExample:%n  pairlot study log autumn")
final class StudyLogCommand extends NamedStudyCommand {
    @Override
    Output run(Feedback feedback) {
        StudyData study = new StudyOperations(studies(feedback)).outline(name);
        return new Output(AuditReport.logJson(study), AuditReport.log(study));
    }
}
