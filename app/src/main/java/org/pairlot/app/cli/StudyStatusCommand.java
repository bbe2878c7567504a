package org.pairlot.app.cli;

import org.pairlot.analysis.study.StudyStatus;
import org.pairlot.app.operations.ReportOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.experiment.ledger.Studies;
import org.pairlot.reports.study.StatusReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "status",
        description = "Show the weeks reported, the health of the data and the next step.",
        footer = "%nExample:%n  pairlot study status spring")
final class StudyStatusCommand extends PairlotCommand {
    @Parameters(paramLabel = "NAME", description = "The study.")
    String name;

    @Override
    Output run(Feedback feedback) {
        StudyStatus status = new ReportOperations(Studies.at(database(), feedback)).status(name);
        return new Output(() -> StatusReport.json(status), () -> StatusReport.summary(status));
    }
}
