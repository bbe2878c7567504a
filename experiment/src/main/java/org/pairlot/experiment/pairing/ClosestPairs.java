package org.pairlot.experiment.pairing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A given number of disjoint pairs with the least total distance. Each branch that is to stay out is matched to one of
 * as many free seats, which turns the task into a {@link PerfectMatching}.
 */
final class ClosestPairs {
    private static final int NEIGHBOURS = 10;
    private static final int SEATS_IN_REACH = 4;

    // The lower triangle: row i holds the distances to the branches before i, infinite where they may not be paired.
    private final float[][] distances;
    private final List<Edge> neighbours;
    private final List<Edge> greedy;

    ClosestPairs(int branches, Distance distance) {
        distances = new float[branches][];
        IntStream.range(0, branches).parallel().forEach(branch -> {
            distances[branch] = new float[branch];
            for (int other = 0; other < branch; other++) {
                distances[branch][other] = (float) distance.between(branch, other);
            }
        });
        neighbours = nearestNeighbours(IntStream.range(0, branches).toArray());
        greedy = greedy();
    }

    int mostPairs() {
        return atLeast(Integer.MAX_VALUE).size();
    }

    /** The best choice of {@code wanted} pairs, or of as many as there can be if that is fewer. */
    List<Edge> pick(int wanted) {
        List<Edge> feasible = atLeast(wanted);
        int pairs = Math.min(wanted, feasible.size());
        if (pairs == 0) {
            return List.of();
        }
        int[] branches = contenders(pairs);
        if (branches.length < distances.length) {
            var contenders = new ClosestPairs(branches.length, (one, other) -> between(branches[one], branches[other]));
            return contenders.pick(pairs).stream()
                    .map(edge -> Edge.of(branches[edge.low()], branches[edge.high()]))
                    .toList();
        }
        return improve(feasible.subList(0, pairs));
    }

    /**
     * The other pairs of a solution can block at most 2·pairs − 2 of the greedy ones. So no pair needs to be longer than
     * the next greedy one, and a branch with no neighbour that near can be left out from the start.
     */
    private int[] contenders(int pairs) {
        double longest = greedy.size() < 2L * pairs - 1 ? Double.MAX_VALUE : length(greedy.get(2 * pairs - 2));
        return covered(neighbours.stream()
                        .filter(edge -> length(edge) <= longest)
                        .toList())
                .stream()
                .toArray();
    }

    private List<Edge> improve(List<Edge> start) {
        int branches = distances.length;
        int seats = branches - 2 * start.size();
        // No best solution holds a pair that is longer than a whole known solution.
        double cap = 2 * start.stream().mapToDouble(this::length).sum();
        if (cap == 0) {
            return start;
        }
        double scale = PerfectMatching.MAX_COST / Math.min(cap, longestAllowed());
        Distance cost = (one, other) -> {
            if (one >= branches || other >= branches) {
                return Math.min(one, other) < branches ? 0 : Double.POSITIVE_INFINITY;
            }
            double distance = between(one, other);
            return distance > cap ? Double.POSITIVE_INFINITY : Math.rint(distance * scale);
        };
        List<Edge> likely = new ArrayList<>(start);
        neighbours.stream().filter(edge -> length(edge) <= cap).forEach(likely::add);
        likely.addAll(seating(covered(start), seats));
        return PerfectMatching.cheapest(branches + seats, cost, likely).stream()
                .filter(edge -> edge.high() < branches)
                .toList();
    }

    /** Seats are all alike, so each branch starts with the few around its place among those that are left out. */
    private List<Edge> seating(BitSet paired, int seats) {
        List<Edge> edges = new ArrayList<>();
        int place = 0;
        for (int branch = 0; branch < distances.length; branch++) {
            int last = Math.min(seats - 1, place + SEATS_IN_REACH);
            for (int seat = Math.max(0, place - SEATS_IN_REACH); seat <= last; seat++) {
                edges.add(new Edge(branch, distances.length + seat));
            }
            place += paired.get(branch) ? 0 : 1;
        }
        return edges;
    }

    /**
     * Any {@code wanted} pairs or more, or else as many as there can be. Where the greedy ones fall short, that is a
     * perfect matching in which only the pairs that are not allowed cost anything.
     */
    private List<Edge> atLeast(int wanted) {
        if (greedy.size() >= Math.min(wanted, distances.length / 2)) {
            return greedy;
        }
        int vertices = distances.length + distances.length % 2;
        Distance cost = (one, other) -> isAllowed(Edge.of(one, other)) ? 0 : 1;
        BitSet left = covered(greedy);
        left.flip(0, vertices);
        int[] single = left.stream().toArray();
        List<Edge> likely = new ArrayList<>(greedy);
        likely.addAll(neighbours);
        for (int index = 0; index < single.length; index += 2) {
            likely.add(new Edge(single[index], single[index + 1]));
        }
        return PerfectMatching.cheapest(vertices, cost, likely).stream()
                .filter(this::isAllowed)
                .toList();
    }

    /** Takes short edges until no two branches that are left may be paired. Shortest first. */
    private List<Edge> greedy() {
        List<Edge> pairs = new ArrayList<>();
        BitSet free = new BitSet();
        free.set(0, distances.length);
        for (List<Edge> edges = neighbours;
                !edges.isEmpty();
                edges = nearestNeighbours(free.stream().toArray())) {
            for (Edge edge : edges) {
                if (free.get(edge.low()) && free.get(edge.high())) {
                    free.clear(edge.low());
                    free.clear(edge.high());
                    pairs.add(edge);
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(this::length));
        return pairs;
    }

    /** The edges from each of these branches to the nearest of the others, shortest first. */
    private List<Edge> nearestNeighbours(int[] branches) {
        List<Edge> edges = new ArrayList<>();
        for (int index = 0; index < branches.length; index++) {
            Shortlist nearest = new Shortlist(NEIGHBOURS);
            for (int step = 1; step < branches.length; step++) {
                int other = branches[(index + step) % branches.length];
                nearest.offer(other, between(branches[index], other));
            }
            for (int other : nearest.candidates()) {
                edges.add(Edge.of(branches[index], other));
            }
        }
        return edges.stream()
                .filter(this::isAllowed)
                .sorted(Comparator.comparingDouble(this::length))
                .toList();
    }

    private double longestAllowed() {
        float longest = 0;
        for (float[] row : distances) {
            for (float distance : row) {
                longest = Float.isFinite(distance) ? Math.max(longest, distance) : longest;
            }
        }
        return longest;
    }

    private static BitSet covered(List<Edge> edges) {
        BitSet covered = new BitSet();
        for (Edge edge : edges) {
            covered.set(edge.low());
            covered.set(edge.high());
        }
        return covered;
    }

    private boolean isAllowed(Edge edge) {
        return edge.high() < distances.length && Double.isFinite(length(edge));
    }

    private double length(Edge edge) {
        return distances[edge.high()][edge.low()];
    }

    private double between(int one, int other) {
        return one > other ? distances[one][other] : distances[other][one];
    }
}
