package org.pairlot.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of a small, simulated chain. One branch has a name that would be markup. */
public record SmallChain(Path folder) {
    public static final String MARKUP = "<script>alert(1)</script>";
    public static final LocalDate START = LocalDate.parse("2027-03-01");
    public static final int WEEKS = 3;

    private static final List<String> SIZES = List.of("S", "M", "L");
    private static final List<String> BRANCHES = IntStream.rangeClosed(1, 24)
            .mapToObj(number -> number == 1 ? MARKUP : "B" + number)
            .toList();

    public Path branches() throws IOException {
        return write(
                "branches.csv",
                "branch,area,region",
                BRANCHES.stream()
                        .map(branch ->
                                branch + "," + 10 * size(branch) + "," + (size(branch) % 2 == 0 ? "north" : "south")));
    }

    public Path history() throws IOException {
        var noise = new Random(1);
        return write(
                "history.csv",
                "branch,date,revenue",
                BRANCHES.stream()
                        .flatMap(branch -> IntStream.rangeClosed(1, 40)
                                .mapToObj(ago -> branch + "," + START.minusWeeks(ago) + ","
                                        + size(branch) * (950 + noise.nextInt(100)))));
    }

    public Path[] article(String demandFile) throws IOException {
        Path json = Files.writeString(folder.resolve("article.json"), """
                {"article": "Shirt 1/2", "sizes": ["S", "M", "L"], "prices": [20, 12], "salvage": 2, "weeks": 3,
                 "observationWeeks": 1, "discountRate": 0.001,
                 "costs": {"piece": 5, "pick": 0.05, "markdown": 3, "lotType": [4, 2]},
                 "supply": {"min": 180, "max": 200},
                 "lots": {"maxTypes": 2, "maxMultiplicity": 3, "perSize": {"min": 1, "max": 3}, "pieces": {"min": 3, "max": 8}},
                 "scenarios": [{"name": "normal", "probability": 1, "factor": 1}],
                 "demand": {"file": "%s", "curve": [[0.4, 0.8], [0.3, 0.6], [0.2, 0.5]]}}
                """.formatted(demandFile));
        Path demand = write(
                "demand.csv",
                "branch,size,demand",
                BRANCHES.stream()
                        .flatMap(
                                branch -> SIZES.stream().map(size -> branch + "," + size + "," + size(branch) / 15.0)));
        return new Path[] {json, demand};
    }

    /** Its revenue stands under "Sales", a header that has to be asked about. */
    public Path sales(int week) throws IOException {
        var customers = new Random(week);
        return write(
                "week-" + week + ".csv",
                "branch,article,size,week,units,Sales",
                BRANCHES.stream()
                        .flatMap(branch -> SIZES.stream().map(size -> {
                            int units = customers.nextInt(2);
                            return branch + ",Shirt 1/2," + size + "," + week + "," + units + "," + 20 * units;
                        })));
    }

    public Path write(String name, String header, Stream<String> rows) throws IOException {
        return Files.write(
                folder.resolve(name), Stream.concat(Stream.of(header), rows).toList());
    }

    private static int size(String branch) {
        return 30 + BRANCHES.indexOf(branch);
    }
}
