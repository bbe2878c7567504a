package org.pairlot.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pairlot.app.operations.SimulateOperations;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.output.OutputFile;
import org.pairlot.data.output.Sheets;
import org.pairlot.data.table.Source;
import org.pairlot.experiment.simulation.Rehearsal;
import org.pairlot.experiment.simulation.TillRow;
import org.pairlot.reports.season.RehearsalReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Rehearse an article's season with whole, random customers.",
        footer = "%nExample:%n  pairlot simulate articles/K-101.json --factor 0.6 --out sales.csv")
final class SimulateCommand extends PairlotCommand {
    @Parameters(paramLabel = "ARTICLE", description = "The article, with the demand that plans and advice expect.")
    Path article;

    @Option(names = "--supply", paramLabel = "SUPPLY", description = "The supply to try. Default: ping-pong's.")
    @Nullable
    Path supply;

    @Option(
            names = "--truth",
            paramLabel = "ARTICLE",
            description = "The same article with another demand, which only the customers follow.")
    @Nullable
    Path truth;

    @Option(
            names = "--factor",
            paramLabel = "NUMBER",
            description = "True demand as a multiple of the expected. By default each season draws a scenario.")
    @Nullable
    Double factor;

    @Option(
            names = "--clumping",
            paramLabel = "NUMBER",
            description = "The variance of demand over its mean. Default: 1, for independent customers.")
    double clumping = 1;

    @Option(names = "--runs", paramLabel = "N", description = "The number of seasons. Default: 100.")
    int runs = 100;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed brings the same customers. Default: 1.")
    long seed = 1;

    @Option(
            names = "--out",
            paramLabel = "SALES",
            description = "Write the sales of the first season with weekly advice.")
    @Nullable
    Path out;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Output run(Feedback feedback) {
        var settings = new Rehearsal.Settings(
                runs, seed, clumping, factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor));
        Optional.ofNullable(out).ifPresent(OutputFile::check);
        Rehearsal rehearsal = SimulateOperations.simulate(
                Source.of(article),
                Optional.ofNullable(supply).map(Source::of),
                Optional.ofNullable(truth).map(Source::of),
                settings,
                reading.options(),
                feedback);
        if (out != null) {
            Sheets.save(out, TillRow.sheet(TillRow.soldIn(rehearsal.example()).toList(), TillRow::week));
            feedback.notice("Wrote simulated sales to " + out + ".");
        }
        return new Output(() -> RehearsalReport.json(rehearsal), () -> RehearsalReport.document(rehearsal));
    }
}
