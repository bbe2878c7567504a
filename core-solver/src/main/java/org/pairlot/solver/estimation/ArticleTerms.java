package org.pairlot.solver.estimation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Costs;
import org.pairlot.solver.model.Demand;
import org.pairlot.solver.model.LotRules;
import org.pairlot.solver.model.SalesModel;
import org.pairlot.solver.model.Scenario;
import org.pairlot.solver.model.Season;
import org.pairlot.solver.model.SupplyRange;

/** What a buyer knows of a new article: all but its demand. */
public record ArticleTerms(
        String name,
        @Nullable String group,
        List<String> sizes,
        Season season,
        Costs costs,
        SupplyRange supplyRange,
        LotRules lots) {
    public ArticleTerms {
        sizes = List.copyOf(sizes);
    }

    /** The article, to be planned for whole, random customers. */
    public Article withDemand(List<Scenario> scenarios, Demand demand) {
        return new Article(name, group, sizes, season, costs, supplyRange, lots, scenarios, demand, SalesModel.POISSON);
    }
}
