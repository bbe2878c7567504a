package org.pairlot.app.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.pairlot.app.operations.SolveOperations;
import org.pairlot.app.web.http.Visit;
import org.pairlot.data.files.ArticleFile;
import org.pairlot.data.output.Sheets;
import org.pairlot.data.table.Source;
import org.pairlot.reports.document.Document;
import org.pairlot.reports.plan.SolvedArticle;
import org.pairlot.solver.Method;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Supply;

/** An article that was uploaded or estimated, and its latest plan. It is kept in memory until a study takes it. */
public final class OpenArticle {
    /** A plan, and the report that explains it. */
    public record Planned(SolvedArticle solved, Document report) {}

    private static final String DEMAND_FILE = "demand.csv";

    private final String key;
    private final Article article;
    private final Document estimate;
    private volatile @Nullable Planned plan;

    /** {@code estimate} is empty for an article that was uploaded with its demand. */
    OpenArticle(String key, Article article, Document estimate) {
        this.key = key;
        this.article = article;
        this.estimate = estimate;
    }

    public String link(String... page) {
        return Visit.link(
                Stream.concat(Stream.of("articles", key), Stream.of(page)).toArray(String[]::new));
    }

    public Article article() {
        return article;
    }

    public Document estimate() {
        return estimate;
    }

    public Optional<Planned> plan() {
        return Optional.ofNullable(plan);
    }

    /** The planned supply, if it is one for a test arm and names the same branches. */
    Optional<Supply> testSupplyOf(Article renamed) {
        return plan().map(Planned::solved)
                .filter(solved -> !solved.method().equals(Optional.of(Method.DISTANCE))
                        && renamed.branches().equals(article.branches()))
                .map(solved -> solved.plan().supply());
    }

    Source asUpload() {
        return Source.upload("article.json", ArticleFile.json(article, DEMAND_FILE))
                .with(List.of(Source.upload(DEMAND_FILE, demand())));
    }

    void writeZip(OutputStream out) throws IOException {
        try (var zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("article.json"));
            zip.write(ArticleFile.json(article, DEMAND_FILE));
            zip.putNextEntry(new ZipEntry(DEMAND_FILE));
            zip.write(demand());
        }
    }

    private byte[] demand() {
        var bytes = new ByteArrayOutputStream();
        try {
            Sheets.csv(ArticleFile.demandSheet(article), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    void keep(SolvedArticle solved) {
        plan = new Planned(solved, SolveOperations.report(solved));
    }
}
