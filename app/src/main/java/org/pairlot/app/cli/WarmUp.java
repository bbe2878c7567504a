package org.pairlot.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the common commands on tiny files, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private static final Map<String, String> FILES = Map.of(
            "pairs.csv", "pair,test,control\n1,7,5\n2,9,4\n",
            "sales.csv", "branch,article,size,week,units,revenue\n7,A,S,1,1,9\n5,A,S,1,1,9\n",
            "demand.csv", "branch,size,demand\n7,S,1\n5,S,2\n9,S,2\n4,S,1\n",
            "article.json", """
            {"article": "A", "sizes": ["S"], "prices": [9, 6], "salvage": 1, "weeks": 2, "observationWeeks": 1,
             "discountRate": 0, "costs": {"piece": 3, "pick": 0, "markdown": 0, "lotType": [0, 0]},
             "supply": {"min": 5, "max": 7}, "scenarios": [{"name": "one", "probability": 1, "factor": 1}],
             "lots": {"maxTypes": 2, "maxMultiplicity": 2, "perSize": {"min": 0, "max": 3}, "pieces": {"min": 1, "max": 3}},
             "demand": {"file": "demand.csv", "curve": [[0.5, 1], [0.5, 1]]}}""");

    /** A word that starts with @ is a file in the scratch folder. */
    private static final List<String> COMMANDS = List.of(
            "--help",
            "study --help",
            "compare @pairs.csv --json",
            "compare @pairs.csv",
            "solve @article.json --method exact --json",
            "solve @article.json",
            "study create s --assignment @pairs.csv --start 2027-03-01 --weeks 2 --db @data",
            "study supply s @article.json --db @data",
            "study ingest s @sales.csv --db @data",
            "study report s --out @report.html --db @data");

    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("pairlot-");
        try {
            runIn(folder);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Returns each command's exit status. */
    static List<Integer> runIn(Path folder) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        var nowhere = new PrintWriter(Writer.nullWriter());
        return COMMANDS.stream()
                .map(command -> Stream.of(command.split(" ", -1))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new))
                .map(words -> Main.run(nowhere, nowhere, words))
                .toList();
    }
}
