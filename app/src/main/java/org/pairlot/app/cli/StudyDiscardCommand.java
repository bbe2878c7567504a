package org.pairlot.app.cli;

import org.pairlot.app.operations.StudyOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.reports.json.Json;
import picocli.CommandLine.Command;

@Command(
        name = "discard",
        description = "Delete a study that is not drawn yet.",
        footer = "%nExample:%n  pairlot study discard autumn")
final class StudyDiscardCommand extends NamedStudyCommand {
    @Override
    Output run(Feedback feedback) {
        String discarded = new StudyOperations(studies(feedback)).discard(name);
        return new Output(Json.object().put("discarded", discarded), saying("Discarded the draft " + discarded + "."));
    }
}
