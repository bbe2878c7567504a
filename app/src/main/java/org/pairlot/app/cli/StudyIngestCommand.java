package org.pairlot.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairlot.app.operations.IngestOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.Source;
import org.pairlot.experiment.ledger.IngestResult;
import org.pairlot.experiment.study.Ingest;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.ledger.IngestReport;
import org.pairlot.reports.study.HealthReport;
import org.pairlot.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ingest",
        description = "Store realized sales: all of the files, or none. Safe to repeat.",
        footer = "%nExample:%n  pairlot study ingest autumn week-07.csv")
final class StudyIngestCommand extends NamedStudyCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "SALES",
            description = "CSV, TSV, xlsx or gzip files, or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--replace",
            description = "First remove the stored rows of each file's branches and articles within its span of days.")
    boolean replace;

    @Option(names = "--add", description = "Add to what is stored, as for late returns.")
    boolean add;

    @Option(names = "--dry-run", description = "Show how the files are read and what would change, and store nothing.")
    boolean dryRun;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Output run(Feedback feedback) {
        var operations = new IngestOperations(studies(feedback));
        List<Source> sources = files.stream().map(Source::of).toList();
        if (dryRun) {
            IngestResult result = operations.preview(name, sources, mode(), reading.options(), feedback);
            return new Output(() -> IngestReport.json(result).put("dryRun", true), () -> IngestReport.preview(result))
                    .withExitStatus(result.conflictCount() > 0 ? Failures.BAD_INPUT : 0);
        }
        IngestOperations.Ingested done = operations.ingest(name, sources, mode(), reading.options(), feedback);
        return new Output(
                () -> IngestReport.json(done.result())
                        .put("dryRun", false)
                        .put("health", HealthReport.json(done.study(), done.health())),
                () -> withNextStep(
                        Document.untitled()
                                .include(IngestReport.document(done.result()))
                                .include(HealthReport.section(done.study(), done.health()))
                                .build(),
                        done.study()));
    }

    private Ingest.Mode mode() {
        if (replace && add) {
            throw new InvalidInputException(
                    "Pass either --replace, to correct stored sales, or --add, to add to them.");
        }
        return replace ? Ingest.Mode.REPLACE : add ? Ingest.Mode.ADD : Ingest.Mode.NEW;
    }
}
