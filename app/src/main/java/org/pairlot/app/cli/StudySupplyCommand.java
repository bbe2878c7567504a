package org.pairlot.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairlot.app.operations.StudySupplyOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.files.SupplyFile;
import org.pairlot.data.output.OutputFile;
import org.pairlot.data.output.Sheets;
import org.pairlot.data.table.Source;
import org.pairlot.experiment.ledger.Supplies;
import org.pairlot.reports.ledger.StudySupplyReport;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Supply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "supply",
        description = "Add an article: ISPO's supply for the test branches, the distance method's for all others.",
        footer = "%nExample:%n  pairlot study supply autumn cardigan.json --launch-week 2 --out picking.csv")
final class StudySupplyCommand extends NamedStudyCommand {
    @Parameters(index = "1", paramLabel = "ARTICLE", description = "The article's JSON file.")
    Path articleFile = Path.of("");

    @Option(
            names = "--launch-week",
            paramLabel = "W",
            description = "The study week in which its sales begin. Default: 1.")
    int launchWeek = 1;

    @Option(
            names = "--test-supply",
            paramLabel = "SUPPLY",
            description = "The test arm's supply for the whole chain, in place of solving it.")
    @Nullable
    Path testSupply;

    @Option(names = "--control-supply", paramLabel = "SUPPLY", description = "Likewise for the control arm.")
    @Nullable
    Path controlSupply;

    @Option(
            names = "--out",
            paramLabel = "SUPPLY",
            description = "Write the picking list for the whole chain, as CSV or .xlsx.")
    @Nullable
    Path out;

    @Option(names = "--replace", description = "Correct an article that the study holds already.")
    boolean replace;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Output run(Feedback feedback) {
        if (out != null) {
            OutputFile.check(out);
        }
        var operations = new StudySupplyOperations(studies(feedback));
        Article article = operations.readArticle(name, Source.of(articleFile), reading.options(), feedback);
        var launch = new StudySupplyOperations.Launch(
                article,
                launchWeek,
                given(testSupply, article, feedback),
                given(controlSupply, article, feedback),
                replace);
        Supplies.Stored stored = operations.supply(name, launch, feedback);
        if (out != null) {
            Sheets.save(out, SupplyFile.sheet(article, stored.article().supply()));
            feedback.notice("The picking list is in " + out + ".");
        }
        return new Output(() -> StudySupplyReport.json(stored), () -> StudySupplyReport.document(stored));
    }

    private Optional<Supply> given(@Nullable Path file, Article article, Feedback feedback) {
        return Optional.ofNullable(file)
                .map(path -> StudySupplyOperations.readSupply(Source.of(path), article, reading.options(), feedback));
    }
}
