package org.pairlot.app.cli;

import java.nio.file.Path;
import org.pairlot.app.operations.SolveOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.Source;
import org.pairlot.solver.model.Article;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Find the best price paths and the expected profit of a given supply.",
        footer = "%nExample:%n  pairlot evaluate article.json supply.csv --report plan.html")
final class EvaluateCommand extends PairlotCommand {
    @Parameters(index = "0", paramLabel = "ARTICLE", description = "The article file.")
    Path articleFile;

    @Parameters(
            index = "1",
            paramLabel = "SUPPLY",
            description = "A table with branch, multiplicity, and the lot's pieces in one column per size.")
    Path supplyFile;

    @Mixin
    PlanOutput output;

    @Mixin
    ReadingOptions reading;

    @Override
    Output run(Feedback feedback) {
        output.check();
        Article article = SolveOperations.read(Source.of(articleFile), reading.options(), feedback);
        return output.of(
                SolveOperations.evaluate(article, Source.of(supplyFile), reading.options(), feedback), feedback);
    }
}
