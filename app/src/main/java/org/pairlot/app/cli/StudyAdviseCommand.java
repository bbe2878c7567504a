package org.pairlot.app.cli;

import org.pairlot.app.operations.AdviceOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.experiment.advice.StudyAdvice;
import org.pairlot.reports.season.AdviceReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "advise",
        description = "Give and store this week's mark-down advice for the test arm.",
        footer = "%nExample:%n  pairlot study advise autumn%n  pairlot study advise autumn --record")
final class StudyAdviseCommand extends NamedStudyCommand {
    @Option(names = "--record", description = "Also record the advised mark-downs as carried out.")
    boolean carryOut;

    @Override
    Output run(Feedback feedback) {
        StudyAdvice advice = new AdviceOperations(studies(feedback)).advise(name, carryOut, feedback);
        if (!carryOut && !advice.due().isEmpty()) {
            feedback.notice("If the branches will follow this advice, record it: pairlot study advise " + advice.study()
                    + " --record");
        }
        return new Output(() -> AdviceReport.json(advice), () -> AdviceReport.document(advice));
    }
}
