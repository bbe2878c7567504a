package org.pairlot.app.operations;

import java.util.List;
import java.util.OptionalInt;
import org.pairlot.analysis.health.DataHealth;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.Source;
import org.pairlot.experiment.ledger.IngestResult;
import org.pairlot.experiment.ledger.PendingSales;
import org.pairlot.experiment.ledger.Studies;
import org.pairlot.experiment.ledger.Undo;
import org.pairlot.experiment.study.Ingest;
import org.pairlot.experiment.study.StudyData;

/** Takes a study's sales in, and back out. */
public final class IngestOperations {
    private final Studies studies;

    public IngestOperations(Studies studies) {
        this.studies = studies;
    }

    /** An ingest's result, with the study and its data's health right after it. */
    public record Ingested(IngestResult result, StudyData study, DataHealth health) {}

    /** Stores all of the files or none. Once this returns, they are on disk. */
    public Ingested ingest(
            String name, List<? extends Source> files, Ingest.Mode mode, ReadOptions options, Feedback feedback) {
        IngestResult result = store(name, files, mode, options, feedback);
        result.warnings().forEach(feedback::notice);
        StudyData study = studies.load(name);
        return new Ingested(result, study, DataHealth.of(study));
    }

    /** How the files are read and what they would change. Conflicts are part of the result, and nothing is stored. */
    public IngestResult preview(
            String name, List<? extends Source> files, Ingest.Mode mode, ReadOptions options, Feedback feedback) {
        PendingSales sales = PendingSales.read(studies, name, files, options, feedback);
        IngestResult result = studies.read(name, session -> sales.preview(session, mode));
        result.warnings().forEach(feedback::notice);
        return result;
    }

    /** Takes back the ingest with this number, or else the latest that still counts. */
    public Ingest undo(String name, OptionalInt ingest, Feedback feedback) {
        return studies.write(name, session -> Undo.ingest(session, ingest, feedback));
    }

    /** A method of its own, so that the files' rows are garbage before the study is loaded. */
    private IngestResult store(
            String name, List<? extends Source> files, Ingest.Mode mode, ReadOptions options, Feedback feedback) {
        PendingSales sales = PendingSales.read(studies, name, files, options, feedback);
        return studies.write(name, session -> sales.store(session, mode));
    }
}
