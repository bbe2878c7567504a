package org.pairlot.app.cli;

import org.pairlot.app.operations.StudyOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.experiment.ledger.Verification;
import org.pairlot.reports.ledger.AuditReport;
import picocli.CommandLine.Command;

@Command(
        name = "verify",
        description = "Recompute the draw and the log's hashes. Exits 1 if the stored study differs.",
        footer = "%nExample:%n  pairlot study verify autumn")
final class StudyVerifyCommand extends NamedStudyCommand {
    @Override
    Output run(Feedback feedback) {
        Verification verification = new StudyOperations(studies(feedback)).verify(name);
        return new Output(AuditReport.json(verification), AuditReport.document(verification))
                .withExitStatus(verification.passed() ? 0 : Failures.OTHER);
    }
}
