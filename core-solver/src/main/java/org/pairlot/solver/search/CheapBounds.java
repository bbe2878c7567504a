package org.pairlot.solver.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.solver.kernel.Parallel;
import org.pairlot.solver.kernel.Vectors;
import org.pairlot.solver.lotdesign.PricedBound;

/**
 * The paper's bound for each scenario and price path: the profit if that scenario were certain and supply came item by
 * item. Only each scenario's highest must be tight, so most paths keep a bound that is cheaper still.
 */
final class CheapBounds {
    private final Instance instance;

    /** [scenario][path] */
    private final double[][] bounds;

    private final int[] bestPaths;
    private double piecePrice;

    CheapBounds(Instance instance) {
        this.instance = instance;
        bounds = new double[instance.scenarios()][instance.paths.count()];
        bestPaths = new int[instance.scenarios()];
        double handlingCost = instance.lots.leastHandlingCost();
        for (int scenario = 0; scenario < bounds.length; scenario++) {
            for (int path = 0; path < instance.paths.count(); path++) {
                bounds[scenario][path] = instance.yields.pooledBound(scenario, path) - handlingCost;
            }
            piecePrice += instance.probability(scenario) * tighten(scenario).piecePrice();
        }
    }

    /** Returns the best item-by-item bound. */
    private PricedBound tighten(int scenario) {
        double[] own = bounds[scenario];
        List<Integer> order = IntStream.range(0, own.length)
                .boxed()
                .sorted(Comparator.comparingDouble(path -> -own[path]))
                .toList();
        bestPaths[scenario] = order.get(0);
        PricedBound best = itemBound(scenario, order.get(0), new PricedBound(Double.NEGATIVE_INFINITY, 0));
        for (List<Integer> batch : Parallel.split(order, Parallel.BATCH)) {
            if (own[batch.get(0)] < best.value() || instance.stopped.getAsBoolean()) {
                break;
            }
            PricedBound toBeat = best;
            List<PricedBound> found = Parallel.map(batch, path -> itemBound(scenario, path, toBeat));
            for (int i = 0; i < batch.size(); i++) {
                own[batch.get(i)] = Math.min(own[batch.get(i)], found.get(i).value());
                if (found.get(i).value() > best.value()) {
                    best = found.get(i);
                    bestPaths[scenario] = batch.get(i);
                }
            }
        }
        return best;
    }

    private PricedBound itemBound(int scenario, int path, PricedBound best) {
        return instance.workspaces.lend(work -> {
            instance.yields.fill(work.table(), scenario, path, true);
            double atSamePrice = work.itemBound().at(work.table(), best.piecePrice());
            return atSamePrice <= best.value()
                    ? new PricedBound(atSamePrice, best.piecePrice())
                    : work.itemBound().withinRange(work.table(), best.piecePrice());
        });
    }

    int[] bestPaths() {
        return bestPaths.clone();
    }

    /** A first guess at the price per piece that meets the supply range. */
    double piecePrice() {
        return piecePrice;
    }

    /** A bound on the expected profit of every plan. */
    double overall() {
        double total = 0;
        double probabilities = 0;
        for (int scenario = 0; scenario < bounds.length; scenario++) {
            total += instance.probability(scenario) * highest(scenario);
            probabilities += instance.probability(scenario);
        }
        // Handling is paid once, also where the probabilities sum to a hair more than 1.
        return total + (probabilities - 1) * instance.lots.leastHandlingCost();
    }

    /** How far {@link #overall} drops for the plans in which this scenario follows this path. */
    double drop(int scenario, int path) {
        return instance.probability(scenario) * (highest(scenario) - bounds[scenario][path]);
    }

    private double highest(int scenario) {
        return bounds[scenario][Vectors.indexOfMax(bounds[scenario])];
    }
}
