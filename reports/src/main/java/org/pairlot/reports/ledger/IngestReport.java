package org.pairlot.reports.ledger;

import java.util.List;
import org.pairlot.experiment.ledger.Conflict;
import org.pairlot.experiment.ledger.IngestResult;
import org.pairlot.experiment.ledger.LeftOut;
import org.pairlot.experiment.ledger.Tally;
import org.pairlot.experiment.study.Ingest;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.document.Grid;
import org.pairlot.reports.document.Tone;
import org.pairlot.reports.format.Format;
import org.pairlot.reports.json.Json;
import org.pairlot.reports.reading.ReadingReport;
import org.pairlot.solver.text.Words;

/** What an ingest did or would do, and what an undo took back. */
public final class IngestReport {
    private IngestReport() {}

    /** After the fact. */
    public static Document document(IngestResult result) {
        Document.Builder document = Document.untitled();
        if (result.number().isPresent()) {
            document.verdict(
                    Tone.GOOD,
                    "Stored " + change(result) + ".",
                    "This is ingest " + result.number().getAsInt() + ".");
        } else {
            unchanged(document, result, "Nothing changed.");
        }
        return document.table(files(result)).build();
    }

    /** Beforehand: how each file was read, and what would change. */
    public static Document preview(IngestResult result) {
        Document.Builder document = Document.untitled();
        if (result.conflictCount() > 0) {
            document.verdict(
                            Tone.BAD,
                            "This ingest would be refused.",
                            result.conflictSummary() + " " + result.conflictRemedy())
                    .table(conflicts(result.conflicts()));
        } else if (result.changesAnything()) {
            document.verdict(Tone.NEUTRAL, "This would store " + change(result) + ".", "Nothing is stored yet.")
                    .table(files(result));
        } else {
            unchanged(document, result, "Nothing would change.").table(files(result));
        }
        result.files().forEach(file -> document.include(ReadingReport.document(file.reading())));
        return document.build();
    }

    public static Json json(IngestResult result) {
        return Json.object()
                .put("ingest", result.number().isPresent() ? result.number().getAsInt() : null)
                .put("mode", result.mode().label())
                .put("changed", result.number().isPresent())
                .put("stored", json(result.stored()))
                .put("replaced", json(result.replaced()))
                .putEach("files", result.files(), IngestReport::json)
                .put("conflictCount", result.conflictCount())
                .putEach("conflicts", result.conflicts(), IngestReport::json)
                .put("warnings", result.warnings());
    }

    public static Document undone(Ingest ingest) {
        Grid.Builder grid = Grid.titled("Taken back")
                .text("File")
                .text("Days")
                .number("Rows", Format.WHOLE)
                .number("Units", Format.WHOLE)
                .number("Revenue", Format.MONEY);
        ingest.files()
                .forEach(file -> grid.row(
                        file.name(),
                        file.firstDay() + " to " + file.lastDay(),
                        file.rows(),
                        file.units(),
                        file.revenue()));
        return Document.untitled()
                .paragraph("Ingest " + ingest.number() + " is undone. Its rows stay on record, but do not count"
                        + (ingest.mode() == Ingest.Mode.REPLACE ? ", and those that it replaced count again." : "."))
                .table(grid.build())
                .build();
    }

    public static Json json(Ingest ingest) {
        return Json.object()
                .put("ingest", ingest.number())
                .put("mode", ingest.mode().label())
                .put("undone", ingest.undone())
                .putEach(
                        "files",
                        ingest.files(),
                        file -> Json.object()
                                .put("file", file.name())
                                .put("firstDay", file.firstDay())
                                .put("lastDay", file.lastDay())
                                .putAll(json(new Tally(file.rows(), file.units(), file.revenue()))));
    }

    private static Document.Builder unchanged(Document.Builder document, IngestResult result, String headline) {
        return result.files().stream().anyMatch(file -> file.repeated() > 0)
                ? document.verdict(Tone.NEUTRAL, headline, "These sales are stored already.")
                : document.verdict(
                        Tone.WARNING, headline, "No row belongs to the study. Check the branches, articles and dates.");
    }

    private static String change(IngestResult result) {
        return describe(result.stored())
                + (result.replaced().rows() == 0 ? "" : ", in place of " + describe(result.replaced()));
    }

    private static String describe(Tally tally) {
        return Words.count(tally.rows(), "row") + " with revenue " + Format.MONEY.of(tally.revenue());
    }

    private static Grid files(IngestResult result) {
        Grid.Builder grid = Grid.titled("Files")
                .caption("Rows of one branch, article, size and day or week are added up, and then count as one."
                        + " Branches outside the study are included.")
                .text("File")
                .text("Weeks")
                .number("Branches", Format.WHOLE)
                .number("Rows read", Format.WHOLE)
                .number("Left out", Format.WHOLE)
                .number("Repeated", Format.WHOLE)
                .number("New", Format.WHOLE)
                .number("Units", Format.WHOLE)
                .number("Revenue", Format.MONEY);
        for (IngestResult.File file : result.files()) {
            grid.row(
                    file.reading().file(),
                    span(file.weeks()),
                    file.branches(),
                    file.reading().rows(),
                    file.leftOut().stream().mapToLong(LeftOut::rows).sum(),
                    file.repeated(),
                    file.stored().rows(),
                    file.stored().units(),
                    file.stored().revenue());
        }
        return grid.build();
    }

    private static String span(List<Integer> weeks) {
        return switch (weeks.size()) {
            case 0 -> Format.NONE;
            case 1 -> weeks.get(0).toString();
            default -> weeks.get(0) + " to " + weeks.get(weeks.size() - 1);
        };
    }

    private static Grid conflicts(List<Conflict> conflicts) {
        Grid.Builder grid = Grid.titled("The first differences")
                .text("File")
                .text("Branch")
                .text("Article")
                .number("Week", Format.WHOLE)
                .number("Units before", Format.WHOLE)
                .number("in the file", Format.WHOLE)
                .number("Revenue before", Format.MONEY)
                .number("in the file", Format.MONEY);
        conflicts.forEach(conflict -> grid.row(
                conflict.file(),
                conflict.branch(),
                conflict.article(),
                conflict.week(),
                conflict.stored().units(),
                conflict.incoming().units(),
                conflict.stored().revenue(),
                conflict.incoming().revenue()));
        return grid.build();
    }

    private static Json json(IngestResult.File file) {
        return Json.object()
                .put("file", file.reading().file())
                .put("weeks", file.weeks())
                .put("branches", file.branches())
                .put("stored", json(file.stored()))
                .put("repeatedRows", file.repeated())
                .putEach(
                        "leftOut",
                        file.leftOut(),
                        left -> Json.object()
                                .put("reason", Words.key(left.reason()))
                                .put("rows", left.rows())
                                .put("examples", left.examples()))
                .put("reading", ReadingReport.json(file.reading()));
    }

    private static Json json(Conflict conflict) {
        return Json.object()
                .put("file", conflict.file())
                .put("branch", conflict.branch())
                .put("article", conflict.article().isEmpty() ? null : conflict.article())
                .put("week", conflict.week())
                .put("stored", json(conflict.stored()))
                .put("incoming", json(conflict.incoming()));
    }

    private static Json json(Tally tally) {
        return Json.object()
                .put("rows", tally.rows())
                .put("units", tally.units())
                .put("revenue", tally.revenue());
    }
}
