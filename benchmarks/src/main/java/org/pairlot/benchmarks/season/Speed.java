package org.pairlot.benchmarks.season;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pairlot.benchmarks.process.TimedRun;
import org.pairlot.data.files.ArticleFile;
import org.pairlot.experiment.simulation.PastSeasons;
import org.pairlot.experiment.simulation.SimulatedChain;
import org.pairlot.experiment.simulation.SimulatedSeason;
import org.pairlot.experiment.simulation.TillRow;
import org.pairlot.experiment.simulation.World;
import org.pairlot.solver.estimation.ArticleTerms;
import org.pairlot.solver.estimation.DemandEstimator;
import org.pairlot.solver.estimation.EstimationOptions;
import org.pairlot.solver.model.Article;

/**
 * Times the whole processes of {@code estimate} on five million rows and of {@code advise} on 400 articles of 1,500
 * branches: {@code season.Speed FOLDER}. The simulated files are written once, and kept there.
 */
public final class Speed {
    private static final int BRANCHES = 1500;
    private static final long HISTORY_ROWS = 5_000_000;
    private static final int ADVISED_ARTICLES = 400;
    private static final int WEEKS_SOLD = 4;
    private static final int BATCH = 20;

    private final SimulatedChain chain = new SimulatedChain(BRANCHES, World.ORDERLY, 1);
    private final Path folder;

    private Speed(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(args[0])).toAbsolutePath();
        if (!Files.exists(folder.resolve("new.json"))) {
            new Speed(folder).writeFiles();
        }

        time(
                folder,
                "estimate new.json --history history-sales.csv --deliveries history-deliveries.csv --out out.json");
        time(folder, "advise articles --sales running-sales.csv --deliveries running-deliveries.csv");
    }

    private static void time(Path folder, String command) throws IOException, InterruptedException {
        List<String> words = List.of(command.split(" ", -1));
        TimedRun.of(folder, words).print(words.get(0));
    }

    private void writeFiles() throws IOException {
        ArticleTerms terms = chain.terms("new", 19.99, 9);
        Article forecast = new DemandEstimator(
                        PastSeasons.history(PastSeasons.of(chain, BATCH, 0)), EstimationOptions.DEFAULT)
                .estimate(terms)
                .article();
        try (var history = new Records(folder, "history");
                var running = new Records(folder, "running")) {
            int articles = 0;
            while (history.rows < HISTORY_ROWS || articles < ADVISED_ARTICLES) {
                for (SimulatedSeason season : PastSeasons.of(chain, BATCH, articles + 1L)) {
                    String name = "A" + ++articles;
                    history.add(name, season, SimulatedChain.SEASON_WEEKS);
                    if (articles <= ADVISED_ARTICLES) {
                        running.add(name, season, WEEKS_SOLD);
                        Article article = chain.terms(
                                        name, season.article().season().startPrice(), 9)
                                .withDemand(forecast.scenarios(), forecast.demand());
                        ArticleFile.write(article, folder.resolve("articles").resolve(name + ".json"));
                    }
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "History: %,d sales rows of %d articles. Running season: %,d.%n",
                    history.rows,
                    articles,
                    running.rows);
        }
        Files.write(folder.resolve("new.json"), ArticleFile.json(terms));
    }

    /** A file of sales and one of deliveries. */
    private static final class Records implements AutoCloseable {
        private final BufferedWriter sales;
        private final BufferedWriter deliveries;
        private long rows;

        Records(Path folder, String name) throws IOException {
            sales = Files.newBufferedWriter(folder.resolve(name + "-sales.csv"));
            deliveries = Files.newBufferedWriter(folder.resolve(name + "-deliveries.csv"));
            sales.write("article,branch,size,week,price,units\n");
            deliveries.write("article,branch,size,supplied\n");
        }

        void add(String article, SimulatedSeason season, int weeks) throws IOException {
            for (TillRow row : TillRow.deliveredIn(season).toList()) {
                deliveries.write(article + "," + row.branch() + "," + row.size() + "," + row.pieces() + "\n");
            }
            for (TillRow row :
                    TillRow.soldIn(season).filter(row -> row.week() <= weeks).toList()) {
                sales.write(article + "," + row.branch() + "," + row.size() + "," + row.week() + "," + row.price() + ","
                        + row.pieces() + "\n");
                rows++;
            }
        }

        @Override
        public void close() throws IOException {
            try (deliveries) {
                sales.close();
            }
        }
    }
}
