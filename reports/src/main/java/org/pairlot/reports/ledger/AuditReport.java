package org.pairlot.reports.ledger;

import java.util.List;
import org.pairlot.experiment.audit.AuditEntry;
import org.pairlot.experiment.audit.Event;
import org.pairlot.experiment.ledger.Verification;
import org.pairlot.experiment.study.StudyData;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.document.Figure;
import org.pairlot.reports.document.Grid;
import org.pairlot.reports.document.Tone;
import org.pairlot.reports.format.Format;
import org.pairlot.reports.json.Json;

/** A study's log, and the result of checking the study against it. */
public final class AuditReport {
    private AuditReport() {}

    public static Document log(StudyData study) {
        Grid.Builder grid = Grid.titled("Entries")
                .number("Entry", Format.WHOLE)
                .text("Time (UTC)")
                .text("User")
                .text("What happened");
        for (AuditEntry entry : study.log()) {
            Event event = entry.event();
            grid.row(
                    entry.number(),
                    entry.time().toString().replace('T', ' ').replace("Z", ""),
                    entry.user(),
                    event.summary() + (event.isDeviation() ? " [Deviation: " + event.deviation() + "]" : ""));
        }
        return Document.titled("Log of study " + study.name())
                .facts(hashes(study.fingerprint(), study.revision()))
                .table(grid.build())
                .build();
    }

    public static Json logJson(StudyData study) {
        return Json.object()
                .put("study", study.name())
                .put("fingerprint", study.fingerprint())
                .putEach(
                        "entries",
                        study.log(),
                        entry -> Json.object()
                                .put("entry", entry.number())
                                .put("time", entry.time())
                                .put("user", entry.user())
                                .put("kind", entry.event().kind().label())
                                .put("summary", entry.event().summary())
                                .put("facts", entry.event().facts())
                                .put(
                                        "deviation",
                                        entry.event().isDeviation()
                                                ? entry.event().deviation()
                                                : null)
                                .put("hash", entry.hash()));
    }

    public static Document document(Verification verification) {
        Grid.Builder grid = Grid.titled("Checks").text("Subject").text("Result").text("Detail");
        verification
                .checks()
                .forEach(check -> grid.row(check.subject(), check.passed() ? "sound" : "FAILED", check.detail()));
        Document.Builder document = Document.untitled();
        if (verification.passed()) {
            document.verdict(Tone.GOOD, "Study " + verification.study() + " is as its log says.", "");
        } else {
            document.verdict(
                    Tone.BAD,
                    "Study " + verification.study() + " was changed outside Pairlot.",
                    "Do not rely on its results. Restore a backup that verifies.");
        }
        return document.table(grid.build())
                .facts(hashes(verification.fingerprint(), verification.head()))
                .build();
    }

    public static Json json(Verification verification) {
        return Json.object()
                .put("study", verification.study())
                .put("verified", verification.passed())
                .put("fingerprint", verification.fingerprint())
                .put("lastHash", verification.head())
                .putEach(
                        "checks",
                        verification.checks(),
                        check -> Json.object()
                                .put("subject", check.subject())
                                .put("passed", check.passed())
                                .put("detail", check.detail()));
    }

    private static List<Figure> hashes(String fingerprint, String head) {
        return List.of(new Figure("Plan's fingerprint", fingerprint), new Figure("Log's last hash", head));
    }
}
