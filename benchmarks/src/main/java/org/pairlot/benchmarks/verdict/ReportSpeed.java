package org.pairlot.benchmarks.verdict;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairlot.app.cli.Main;

/**
 * Times {@code study report --out} as a whole process, on a million simulated sales rows of 1,500 branches over 16
 * weeks. Arguments: an empty folder, the number of pairs, and the number of articles (14 or more).
 */
public final class ReportSpeed {
    private static final int BRANCHES = 1500;
    private static final int WEEKS = 16;
    private static final int ROWS = 1_000_000;
    private static final List<String> SIZES = List.of("S", "M", "L");

    private final Path folder;

    private ReportSpeed(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        ReportSpeed benchmark = new ReportSpeed(Files.createDirectories(Path.of(args[0])));
        benchmark.prepare(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
        for (int run = 0; run < 3; run++) {
            benchmark.time();
        }
    }

    private void prepare(int pairs, int articles) throws IOException {
        Path assignment =
                table("assignment.csv", "pair,test,control", pairs, n -> n + ",B" + 2 * n + ",B" + (2 * n + 1));
        study("create", "--assignment", assignment, "--start", "2026-03-02", "--weeks", WEEKS);
        table("demand.csv", "branch,size,demand", 3 * BRANCHES, n -> "B" + n / 3 + "," + SIZES.get(n % 3) + ",1");
        Path supply = table("supply.csv", "branch,multiplicity,S,M,L", BRANCHES, n -> "B" + n + ",1,16,16,16");
        for (int article = 0; article < articles; article++) {
            Path file = Files.writeString(folder.resolve("article.json"), articleFile(article));
            study("supply", file, "--test-supply", supply, "--control-supply", supply);
        }
        study("ingest", sales(articles));
        study("exclude", "--article", "A0", "--reason", "To time the cleaned analysis too");
        study("close", "--accept-gaps");
    }

    private static String articleFile(int article) {
        List<String> curve = Stream.generate(() -> "[0.5, 0.6]").limit(WEEKS).toList();
        return """
            {"article": "A%s", "group": "G%s", "sizes": ["S", "M", "L"], "prices": [20, 12], "salvage": 2,
             "weeks": 16, "observationWeeks": 2, "discountRate": 0.001,
             "costs": {"piece": 2, "pick": 0.05, "markdown": 3, "lotType": [100]},
             "supply": {"min": 1, "max": 100000},
             "lots": {"maxTypes": 1, "maxMultiplicity": 1, "types": [[16, 16, 16]]},
             "scenarios": [{"name": "normal", "probability": 1, "factor": 1}],
             "demand": {"file": "demand.csv", "curve": %s}}""".formatted(article, article % 5, curve);
    }

    /** Each row is one piece, in a cell chosen so that exactly a million have one. */
    private Path sales(int articles) throws IOException {
        Path file = folder.resolve("sales.csv");
        SplittableRandom random = new SplittableRandom(1);
        int cells = BRANCHES * articles * SIZES.size() * WEEKS;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("branch,article,size,week,units,revenue\n");
            int wanted = ROWS;
            for (int cell = 0; cell < cells; cell++) {
                if (random.nextInt(cells - cell) < wanted) {
                    wanted--;
                    int item = cell / WEEKS / SIZES.size();
                    out.write("B" + item / articles + ",A" + item % articles + ","
                            + SIZES.get(cell / WEEKS % SIZES.size()) + "," + (cell % WEEKS + 1) + ",1,"
                            + (19 + random.nextInt(2)) + "\n");
                }
            }
        }
        return file;
    }

    private void time() throws IOException, InterruptedException {
        Path page = folder.resolve("report.html");
        List<String> command = Stream.concat(
                        Stream.of(System.getProperty("pairlot.launcher")), words("report", "--out", page))
                .toList();
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        System.out.printf(
                Locale.ROOT,
                "%.2f s, exit status %d, a page of %,d bytes%n",
                (System.nanoTime() - start) / 1e9,
                status,
                Files.size(page));
    }

    private Path table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    private void study(String command, Object... args) {
        Writer messages = new StringWriter();
        if (Main.run(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(messages),
                        words(command, args).toArray(String[]::new))
                != 0) {
            throw new IllegalStateException(messages.toString());
        }
    }

    private Stream<String> words(String command, Object... args) {
        return Stream.concat(Stream.of("study", command, "large", "--db", folder.resolve("db")), Stream.of(args))
                .map(Object::toString);
    }
}
