package org.pairlot.reports.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pairlot.reports.chart.Axis;
import org.pairlot.reports.chart.Chart;
import org.pairlot.reports.chart.Colour;
import org.pairlot.reports.chart.Drawing;
import org.pairlot.reports.chart.Point;
import org.pairlot.reports.format.Format;
import org.pairlot.solver.Explanation;
import org.pairlot.solver.Explanation.SizeBalance;
import org.pairlot.solver.model.Article;
import org.pairlot.solver.model.Plan;

/** The charts of a plan's report. */
final class PlanCharts {
    private PlanCharts() {}

    static Drawing sizes(Explanation explanation) {
        List<SizeBalance> sizes = explanation.sizes();
        return Chart.of(
                        "Supply, demand and sales by size",
                        Axis.categories(
                                "Size", sizes.stream().map(SizeBalance::size).toList()),
                        Axis.numbers("Pieces", Format.WHOLE))
                .bars("Supply", Colour.BLUE, bars(sizes, "supply", size -> (double) size.supplied()))
                .bars("Demand", Colour.GREY, bars(sizes, "demand", SizeBalance::demand))
                .bars("Sales", Colour.SKY, bars(sizes, "sales", SizeBalance::sold))
                .draw();
    }

    private static List<Point> bars(List<SizeBalance> sizes, String name, ToDoubleFunction<SizeBalance> measure) {
        List<Point> points = new ArrayList<>();
        for (SizeBalance size : sizes) {
            double pieces = measure.applyAsDouble(size);
            points.add(new Point(
                    points.size(), pieces, "Size " + size.size() + ", " + name + ": " + Format.WHOLE.of(pieces)));
        }
        return points;
    }

    static Drawing prices(Article article, Plan plan) {
        Chart chart = Chart.of(
                "The price path in each scenario", Axis.wholeNumbers("Week"), Axis.numbers("Price", Format.MONEY));
        for (int scenario = 0; scenario < plan.pricePaths().size(); scenario++) {
            String name = article.scenarios().get(scenario).name();
            List<Point> points = new ArrayList<>();
            for (double price : plan.pricePaths().get(scenario).prices(article.season())) {
                int week = points.size() + 1;
                points.add(new Point(week, price, name + ", week " + week + ": " + Format.MONEY.of(price)));
            }
            chart.steps(name, Colour.nth(scenario), points);
        }
        return chart.ruleAtY(article.season().salvage(), "Salvage").draw();
    }
}
