package org.pairlot.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairlot.app.Run;
import org.pairlot.experiment.audit.Sha256;

/** The commands that change a study, as scripts use them. All data is made up. */
class StudyLedgerCommandsTest {
    private static final String ARTICLE = """
            {"article": "=A-1", "sizes": ["S", "M"], "prices": [10, 6], "salvage": 1, "weeks": 2, "observationWeeks": 1,
             "discountRate": 0, "costs": {"piece": 2, "pick": 0.05, "markdown": 0, "lotType": [1, 1]},
             "supply": {"min": 12, "max": 20},
             "lots": {"maxTypes": 2, "maxMultiplicity": 2, "perSize": {"min": 0, "max": 2}, "pieces": {"min": 1, "max": 4}},
             "scenarios": [{"name": "normal", "probability": 1, "factor": 1}],
             "demand": {"file": "demand.csv", "curve": [[1, 1.5], [1, 1.5]]}}""";

    @TempDir
    static Path folder;

    @Test
    void aStudyOfArticlesRunsFromDraftToExport() throws IOException {
        JsonNode draft = create("coats", "2026-03-02", "--branches", branches()).json();
        assertThat(draft.get("state").asText()).isEqualTo("draft");
        JsonNode drawn = study("randomize", "coats", "--seed", 42, "--json").json();
        assertThat(drawn.get("seed").asLong()).isEqualTo(42);
        assertThat(drawn.get("pairs").get(0).fieldNames()).toIterable().containsExactly("pair", "test", "control");
        assertThat(study("randomize", "coats").status()).isEqualTo(2);

        file("demand.csv", "branch,size,demand 1,S,1 1,M,1 2,S,1 2,M,.5 3,S,.5 3,M,1 4,S,1 4,M,1 far,S,.5 far,M,.5");
        Path article = Files.writeString(folder.resolve("article.json"), ARTICLE);
        Path control = file("control.csv", "branch,multiplicity,S,M 01,1,2,1 02,1,2,1 03,1,2,1 04,1,2,1 far,1,2,1");
        Path picking = folder.resolve("picking.csv");
        JsonNode supply = study("supply", "coats", article, "--control-supply", control, "--out", picking, "--json")
                .json();
        assertThat(supply.get("supply").findValuesAsText("arm"))
                .containsExactlyInAnyOrder("test", "test", "control", "control", "null");
        assertThat(Files.readAllLines(picking))
                .hasSize(6)
                .contains("far,1,2,1", drawn.at("/pairs/0/control").asText() + ",1,2,1");

        Path sales = file(
                "sales.csv", "branch,article,size,week,units,price 01,=A-1,S,1,2,10 02,=A-1,M,2,1,6 far,=A-1,S,1,1,10");
        assertThat(study("ingest", "coats", sales, "--dry-run").succeeded().out())
                .contains("would store 3 rows");
        assertThat(study("ingest", "coats", sales, "--json")
                        .json()
                        .at("/stored/revenue")
                        .asInt())
                .isEqualTo(36);
        assertThat(study("status", "coats", "--json").json().get("totalRevenue").asInt())
                .isEqualTo(26);
        study("markdown", "coats", "--article", "=A-1", "--arm", "control", "--week", 2, "--price", 6)
                .succeeded();
        study("exclude", "coats", "--pair", 2, "--reason", "Flooded").succeeded();
        study("close", "coats", "--accept-gaps").succeeded();
        study("undo", "coats").succeeded();
        assertThat(study("log", "coats").succeeded().out()).contains("Changed after the study was closed");
        assertThat(study("verify", "coats", "--json").json().get("verified").asBoolean())
                .isTrue();

        Path export = folder.resolve("export");
        study("export", "coats", "--out", export).succeeded();
        study("export", "coats", "--out", folder.resolve("coats.xlsx")).succeeded();
        assertThat(Files.readAllLines(export.resolve("removed-sales.csv")))
                .hasSize(4)
                .noneMatch(row -> row.contains(",="));
        assertThat(Sha256.of(Files.readString(export.resolve("plan.txt"))))
                .isEqualTo(drawn.get("fingerprint").asText());
        String previous = "0".repeat(64);
        for (String entry : Files.readAllLines(export.resolve("log.txt"))) {
            assertThat(entry).startsWith(Sha256.of(previous + entry.substring(64) + "\n"));
            previous = entry.substring(0, 64);
        }
    }

    @Test
    void anAssignmentIsLockedAtOnceAndMovesByBackup() throws IOException {
        Path assignment = file("assignment.csv", "pair,test,control east,NA,42 west,0042,7");
        JsonNode study = create("given", "2027-03-01", "--assignment", assignment, "--metric", "revenue")
                .json();
        assertThat(study.get("drawnHere").asBoolean()).isFalse();
        assertThat(study("discard", "given").status()).isEqualTo(2);
        study("ingest", "given", file("first.csv", "branch,week,revenue 42,1,10 0042,1,20"))
                .succeeded();
        assertThat(study("ingest", "given", file("unsure.csv", "branch,week,revenue 042,2,10"))
                        .err())
                .contains("could be any of");
        Run conflict = study("ingest", "given", file("second.csv", "branch,week,revenue 42,1,11"), "--dry-run");
        assertThat(conflict.status()).isEqualTo(2);
        assertThat(conflict.out()).contains("would be refused");

        Path archive = folder.resolve("backup.zip");
        Path other = folder.resolve("other");
        Run.pairlot("backup", archive, "--study", "given", "--db", folder.resolve("db"))
                .succeeded();
        Run.pairlot("restore", archive, "--db", other).succeeded();
        assertThat(Run.pairlot("study", "log", "given", "--json", "--db", other).out())
                .isEqualTo(study("log", "given", "--json").out());
        assertThat(Run.pairlot("study", "list", "--json", "--db", other).json().findValuesAsText("weeksReported"))
                .containsExactly("1");
    }

    @Test
    void aSecondStudyAtTheSameTimeGetsOtherBranchesUnlessAsked() throws IOException {
        assertThat(pairOf(create("first", "2028-03-06", "--branches", branches(), "--pairs", 1)))
                .containsExactly("01", "02");
        assertThat(pairOf(create("second", "2028-03-13", "--branches", branches(), "--pairs", 1)))
                .containsExactly("03", "04");
        assertThat(pairOf(create(
                        "second",
                        "2028-03-13",
                        "--branches",
                        branches(),
                        "--pairs",
                        1,
                        "--redraft",
                        "--allow-overlap")))
                .containsExactly("01", "02");
    }

    @Test
    void theRevenueColumnNamedForTheHistoryServesTheIngestsToo() throws IOException {
        Path history = file("history.csv", "branch,week,Sales a,2028-W51,5 b,2028-W51,6 a,2028-W52,5 b,2028-W52,7");
        create(
                        "mapped",
                        "2029-01-01",
                        "--assignment",
                        file("ab.csv", "test,control a,b"),
                        "--metric",
                        "revenue",
                        "--history",
                        history,
                        "--column",
                        "revenue=Sales")
                .succeeded();

        Run ingest = study("ingest", "mapped", file("till.csv", "branch,week,Sales a,1,10 b,1,20"), "--json");

        assertThat(ingest.json().at("/stored/revenue").asInt()).isEqualTo(30);
        assertThat(ingest.err()).contains("--column revenue=Sales");
    }

    @Test
    void aRefusedCommandMakesNoDatabase() throws IOException {
        Path nowhere = folder.resolve("nowhere");
        assertThat(Run.pairlot("study", "list", "--db", nowhere).status()).isZero();
        assertThat(Run.pairlot("study", "close", "typo", "--db", nowhere).status())
                .isEqualTo(2);
        assertThat(Run.pairlot(
                                "study",
                                "create",
                                "x",
                                "--branches",
                                branches(),
                                "--start",
                                "2026-03-02",
                                "--weeks",
                                4,
                                "--looks",
                                4,
                                "--db",
                                nowhere)
                        .err())
                .contains("--looks");
        assertThat(nowhere).doesNotExist();
    }

    private static List<String> pairOf(Run created) {
        JsonNode branches = created.json().at("/pairs/0/branches");
        return Stream.of(0, 1)
                .map(index -> branches.get(index).asText())
                .sorted()
                .toList();
    }

    private static Path branches() throws IOException {
        return file("branches.csv", "branch,area 01,100 02,101 03,500 04,520");
    }

    private static Run create(String name, String start, Object... more) {
        return study(Stream.concat(Stream.of("create", name, "--start", start, "--weeks", 2, "--json"), Stream.of(more))
                .toArray());
    }

    private static Run study(Object... arguments) {
        return Run.pairlot(Stream.concat(Stream.of("--db", folder.resolve("db"), "study"), Stream.of(arguments))
                .toArray());
    }

    /** Spaces separate the lines. */
    private static Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(' ', '\n') + "\n");
    }
}
