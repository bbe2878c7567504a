package org.pairlot.app.web;

import java.util.List;
import org.pairlot.app.web.http.Form;
import org.pairlot.data.files.ArticleFile;
import org.pairlot.data.table.Source;
import org.pairlot.solver.estimation.ArticleTerms;
import org.pairlot.solver.model.Costs;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.model.LotRules;
import org.pairlot.solver.model.LotTypes;
import org.pairlot.solver.model.Season;
import org.pairlot.solver.model.SupplyRange;

/** The fields that describe a new article, for those who have no file of it. */
record TermsForm(Form form) {
    /** The uploaded article files, or else the typed article as such a file. */
    List<Source> articles() {
        if (form.uploads("terms").isEmpty()) {
            return List.of(Source.upload("The new article", ArticleFile.json(typed())));
        }
        if (form.has("article")) {
            throw new InvalidInputException(
                    "There are article files and a typed article. Untick the files, or empty \"Name\".");
        }
        return form.files("terms", "Article files");
    }

    private ArticleTerms typed() {
        String name = form.required("article", "Name");
        form.required("sizes", "Sizes");
        var season = new Season(
                form.numbers("prices", "Prices"),
                form.number("salvage", "Salvage"),
                form.whole("weeks", "Selling weeks"),
                form.whole("observation-weeks", "Observation weeks"),
                form.number("discount-rate", "Discount rate"));
        Costs costs = Costs.of(
                form.number("piece", "Cost per piece"),
                form.number("pick", "Cost per lot"),
                form.number("markdown", "Cost per mark-down"),
                form.numbers("lot-type", "Costs of lot-types"));
        var range = new SupplyRange(
                form.whole("supply-min", "Least quantity"), form.whole("supply-max", "Greatest quantity"));
        var lots = new LotRules(
                costs.lotType().size(),
                form.whole("multiplicity", "Most lots per branch"),
                new LotTypes.Bounded(
                        form.whole("size-min", "Fewest of a size"),
                        form.whole("size-max", "Most of a size"),
                        form.whole("lot-min", "Smallest lot"),
                        form.whole("lot-max", "Largest lot")));
        return new ArticleTerms(
                name, form.has("group") ? form.text("group") : null, form.items("sizes"), season, costs, range, lots);
    }
}
