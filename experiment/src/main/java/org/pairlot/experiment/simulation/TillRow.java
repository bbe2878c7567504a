package org.pairlot.experiment.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairlot.data.output.Sheet;
import org.pairlot.solver.advice.CellCounts;
import org.pairlot.solver.model.Article;

/** A row as a till would export it: weeks count from 1, and what did not sell has no row. */
public record TillRow(String article, String branch, String size, int week, double price, int pieces) {
    public static List<TillRow> of(Article article, int period, double price, CellCounts counts) {
        List<TillRow> rows = new ArrayList<>();
        for (int branch = 0; branch < counts.branches(); branch++) {
            for (int size = 0; size < counts.sizes(); size++) {
                if (counts.get(branch, size) != 0) {
                    rows.add(new TillRow(
                            article.name(),
                            article.branches().get(branch),
                            article.sizes().get(size),
                            period + 1,
                            price,
                            counts.get(branch, size)));
                }
            }
        }
        return rows;
    }

    public static Stream<TillRow> soldIn(SimulatedSeason season) {
        return IntStream.range(0, season.sales().size())
                .boxed()
                .flatMap(period ->
                        of(
                                season.article(),
                                period,
                                season.priceIn(period),
                                season.sales().get(period))
                                .stream());
    }

    /** A table of sales, with each row's week written as the caller wishes. */
    public static Sheet sheet(List<TillRow> rows, Function<TillRow, Object> week) {
        Iterable<List<Object>> cells = () -> rows.stream()
                .map(row -> List.<Object>of(
                        row.branch(), row.article(), row.size(), week.apply(row), row.pieces(), row.price()))
                .iterator();
        return new Sheet("Sales", List.of("branch", "article", "size", "week", "units", "price"), cells);
    }

    /** The supply, as rows of the first week at the start price. */
    public static Stream<TillRow> deliveredIn(SimulatedSeason season) {
        Article article = season.article();
        return season.supply().deliveries().stream()
                .flatMap(delivery -> IntStream.range(0, article.sizes().size())
                        .mapToObj(size -> new TillRow(
                                article.name(),
                                delivery.branch(),
                                article.sizes().get(size),
                                1,
                                article.season().startPrice(),
                                delivery.piecesOf(size))));
    }
}
