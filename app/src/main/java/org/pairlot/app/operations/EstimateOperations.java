package org.pairlot.app.operations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.feedback.Progress;
import org.pairlot.data.files.ArticleFile;
import org.pairlot.data.files.ArticleHistoryFile;
import org.pairlot.data.files.ChainFile;
import org.pairlot.data.table.NameIndex;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.Source;
import org.pairlot.solver.estimation.ArticleTerms;
import org.pairlot.solver.estimation.DemandEstimator;
import org.pairlot.solver.estimation.Estimate;
import org.pairlot.solver.estimation.EstimationOptions;
import org.pairlot.solver.estimation.SalesHistory;

/** Turns a commodity group's history into articles that are ready to solve. */
public final class EstimateOperations {
    private EstimateOperations() {}

    /**
     * A commodity group's past.
     *
     * @param deliveries if empty, the sales have a column {@code supplied}
     * @param branches those to supply, if they are not just the history's
     */
    public record History(List<Source> sales, Optional<Source> deliveries, Optional<Source> branches) {}

    /** Estimates new articles, whose files need no scenarios or demand. The history is read once for all. */
    public static List<Estimate> estimate(
            List<? extends Source> articles,
            History history,
            EstimationOptions choices,
            ReadOptions options,
            Feedback feedback) {
        List<ArticleTerms> allTerms = articles.stream()
                .map(article -> ArticleFile.readTerms(article, options, feedback))
                .toList();
        SalesHistory past = ArticleHistoryFile.read(history.sales(), history.deliveries(), options, feedback)
                .history();
        EstimationOptions forChain = history.branches()
                .map(file -> choices.withChain(ChainFile.read(file, past.branches(), options, feedback)))
                .orElse(choices);
        List<Estimate> estimates = new ArrayList<>();
        try (Progress progress = feedback.progress("Estimating", allTerms.size())) {
            Map<List<String>, DemandEstimator> bySizes = new HashMap<>();
            for (ArticleTerms terms : allTerms) {
                estimates.add(bySizes.computeIfAbsent(
                                terms.sizes(),
                                sizes -> new DemandEstimator(withSizesOf(terms, past, feedback), forChain))
                        .estimate(terms));
                progress.advanceTo(estimates.size());
            }
        }
        return estimates;
    }

    /** The history, with its sizes spelt as the article spells them. */
    private static SalesHistory withSizesOf(ArticleTerms terms, SalesHistory past, Feedback feedback) {
        var index = new NameIndex("size", past.sizes(), feedback);
        List<String> sizes = new ArrayList<>(past.sizes());
        for (String size : terms.sizes()) {
            int position = index.indexOf(size);
            if (position >= 0) {
                sizes.set(position, size);
            }
        }
        return new SalesHistory(past.branches(), sizes, past.articles());
    }
}
