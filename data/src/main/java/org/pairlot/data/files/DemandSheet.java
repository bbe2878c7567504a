package org.pairlot.data.files;

import static org.pairlot.data.table.Columns.BRANCH;
import static org.pairlot.data.table.Columns.PRICE;
import static org.pairlot.data.table.Columns.SIZE;
import static org.pairlot.data.table.Columns.WEEK_NUMBER;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairlot.data.output.Sheet;
import org.pairlot.solver.model.Article;

/** The rows of an article's demand file, each made when it is asked for. */
final class DemandSheet extends AbstractList<List<@Nullable Object>> {
    private final Article article;
    private final DemandShape shape;
    private final boolean hasPicks;

    private DemandSheet(Article article) {
        this.article = article;
        this.shape = DemandShape.of(article);
        this.hasPicks = !article.costs().pickByBranch().isEmpty();
    }

    static Sheet of(Article article) {
        var rows = new DemandSheet(article);
        return new Sheet("Demand", rows.headers(), rows);
    }

    private List<String> headers() {
        var headers = new ArrayList<>(List.of(BRANCH.name(), SIZE.name()));
        if (!shape.hasCurve()) {
            headers.addAll(List.of(WEEK_NUMBER.name(), PRICE.name()));
        }
        if (shape.scenarios() > 1) {
            headers.add(DemandFile.SCENARIO.name());
        }
        headers.add(DemandFile.DEMAND.name());
        if (hasPicks) {
            headers.add(DemandFile.PICK.name());
        }
        return headers;
    }

    @Override
    public int size() {
        return article.branches().size() * shape.cells();
    }

    @Override
    public List<@Nullable Object> get(int index) {
        int branch = index / shape.cells();
        int cell = index % shape.cells();
        String name = article.branches().get(branch);
        List<@Nullable Object> row =
                new ArrayList<>(List.of(name, article.sizes().get(shape.sizeOf(cell))));
        if (!shape.hasCurve()) {
            row.add(shape.periodOf(cell) + 1);
            row.add(article.season().prices().get(shape.priceOf(cell)));
        }
        if (shape.scenarios() > 1) {
            row.add(article.scenarios().get(shape.scenarioOf(cell)).name());
        }
        row.add(shape.value(article.demand(), branch, cell));
        if (hasPicks) {
            row.add(article.costs().pickByBranch().get(name));
        }
        return row;
    }
}
