package org.pairlot.experiment.pairing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * The cheapest perfect matching of a dense graph, found on a sparse part of it. Blossom V (Kolmogorov, 2009) solves the
 * part; its dual solution then either proves that no omitted edge could help, or names those that might.
 */
final class PerfectMatching {
    /** Blossom V is reliable for whole costs up to about this. */
    static final double MAX_COST = 1e8;

    private static final int NEW_EDGES_PER_VERTEX = 8;
    private static final double ROUNDING = 1e-3;

    private final int vertices;
    private final Distance cost;
    private final Graph<Integer, DefaultWeightedEdge> part = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

    private PerfectMatching(int vertices, Distance cost) {
        this.vertices = vertices;
        this.cost = cost;
        IntStream.range(0, vertices).forEach(part::addVertex);
    }

    /**
     * @param cost whole numbers from 0 to {@link #MAX_COST}, and infinite where there is no edge
     * @param start edges that are likely to be used, a perfect matching among them
     */
    static List<Edge> cheapest(int vertices, Distance cost, Collection<Edge> start) {
        return new PerfectMatching(vertices, cost).solve(start);
    }

    private List<Edge> solve(Collection<Edge> start) {
        addAll(start);
        while (true) {
            var blossom = new KolmogorovWeightedPerfectMatching<>(part);
            Set<DefaultWeightedEdge> matched = blossom.getMatching().getEdges();
            Duals duals = new Duals(vertices, blossom.getDualSolution().getDualVariables());
            List<Edge> promising = IntStream.range(0, vertices)
                    .boxed()
                    .flatMap(vertex -> underpriced(vertex, duals).stream())
                    .toList();
            if (promising.isEmpty()) {
                return matched.stream()
                        .map(edge -> Edge.of(part.getEdgeSource(edge), part.getEdgeTarget(edge)))
                        .toList();
            }
            if (!addAll(promising)) {
                throw new IllegalStateException("The dual solution does not hold on the edges that it was made for.");
            }
        }
    }

    private boolean addAll(Collection<Edge> edges) {
        int before = part.edgeSet().size();
        for (Edge edge : edges) {
            DefaultWeightedEdge added = part.addEdge(edge.low(), edge.high());
            if (added != null) {
                part.setEdgeWeight(added, cost.between(edge.low(), edge.high()));
            }
        }
        return part.edgeSet().size() > before;
    }

    /** Each vertex looks at the others from its own position on, so that ties do not all favour the same few. */
    private List<Edge> underpriced(int vertex, Duals duals) {
        Shortlist best = new Shortlist(NEW_EDGES_PER_VERTEX);
        for (int step = 1; step < vertices; step++) {
            int other = (vertex + step) % vertices;
            double slack = cost.between(vertex, other) - duals.around(vertex) - duals.around(other);
            if (slack < -ROUNDING) {
                slack += 2 * duals.aroundBoth(vertex, other);
                if (slack < -ROUNDING) {
                    best.offer(other, slack);
                }
            }
        }
        return IntStream.of(best.candidates())
                .mapToObj(other -> Edge.of(vertex, other))
                .toList();
    }

    /** The dual variables belong to nested sets of vertices. An edge pays for each set that it leaves. */
    private static final class Duals {
        /** A set, with the sum of its own variable and those of the sets that hold it. */
        private record Nest(int set, double sum) {}

        // For each vertex, the sets that hold it, from the outermost in.
        private final List<List<Nest>> nests = new ArrayList<>();
        private final double[] around;

        Duals(int vertices, Map<Set<Integer>, Double> variables) {
            around = new double[vertices];
            IntStream.range(0, vertices).forEach(unused -> nests.add(new ArrayList<>()));
            List<Map.Entry<Set<Integer>, Double>> largestFirst = new ArrayList<>(variables.entrySet());
            largestFirst.sort(Comparator.comparingInt(entry -> -entry.getKey().size()));
            for (int set = 0; set < largestFirst.size(); set++) {
                Set<Integer> members = largestFirst.get(set).getKey();
                double outer = around[members.iterator().next()];
                Nest nest = new Nest(set, outer + largestFirst.get(set).getValue());
                for (int vertex : members) {
                    around[vertex] = nest.sum();
                    nests.get(vertex).add(nest);
                }
            }
        }

        double around(int vertex) {
            return around[vertex];
        }

        double aroundBoth(int vertex, int other) {
            List<Nest> mine = nests.get(vertex);
            List<Nest> theirs = nests.get(other);
            int shared = 0;
            int atMost = Math.min(mine.size(), theirs.size());
            while (shared < atMost) {
                int middle = (shared + atMost) / 2;
                if (mine.get(middle).set() == theirs.get(middle).set()) {
                    shared = middle + 1;
                } else {
                    atMost = middle;
                }
            }
            return shared == 0 ? 0 : mine.get(shared - 1).sum();
        }
    }
}
