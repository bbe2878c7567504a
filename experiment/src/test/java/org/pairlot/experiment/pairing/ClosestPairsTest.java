package org.pairlot.experiment.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class ClosestPairsTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Test
    void everyNumberOfPairsMatchesBruteForceWithTiesAndForbiddenPairs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            int branches = random.nextInt(2, 16);
            double[][] distances = clustered(random, branches, trial % 3 == 0, trial % 4 * 0.27);
            double[] least = leastByNumberOfPairs(distances);
            ClosestPairs closest = new ClosestPairs(branches, (one, other) -> distances[one][other]);
            assertThat(closest.pick(Integer.MAX_VALUE)).hasSize(least.length - 1);
            for (int wanted = 1; wanted <= branches / 2; wanted++) {
                int possible = Math.min(wanted, least.length - 1);
                assertThat(total(closest.pick(wanted), possible, distances)).isCloseTo(least[possible], within(1e-4));
            }
        }
    }

    @Test
    void oddClustersThatAreFarApartMatchTheSolutionOnTheCompleteGraph() {
        Random random = new Random(2);
        for (int trial = 0; trial < 24; trial++) {
            int branches = random.nextInt(60, 110);
            double[][] distances = clustered(random, branches, trial % 2 == 0, trial % 3 * 0.3);
            int pairs = trial % 4 < 2 ? branches / 2 : random.nextInt(1, branches / 2);
            List<Edge> picked = new ClosestPairs(branches, (one, other) -> distances[one][other]).pick(pairs);
            assertThat(total(picked, pairs, distances)).isCloseTo(onCompleteGraph(distances, pairs), within(1e-3));
        }
    }

    private static double total(List<Edge> pairs, int expected, double[][] distances) {
        assertThat(pairs).hasSize(expected);
        assertThat(pairs.stream().flatMap(edge -> List.of(edge.low(), edge.high()).stream()))
                .doesNotHaveDuplicates();
        return pairs.stream()
                .mapToDouble(edge -> distances[edge.low()][edge.high()])
                .sum();
    }

    private static double[][] clustered(Random random, int branches, boolean ties, double forbidden) {
        double[][] points = new double[branches][];
        Arrays.setAll(points, unused -> new double[] {
            20 * random.nextInt(4) + (ties ? random.nextInt(2) : random.nextGaussian()),
            ties ? random.nextInt(2) : random.nextGaussian()
        });
        double[][] distances = new double[branches][branches];
        for (int one = 0; one < branches; one++) {
            for (int other = 0; other < one; other++) {
                distances[one][other] = random.nextDouble() < forbidden
                        ? NEVER
                        : Math.hypot(points[one][0] - points[other][0], points[one][1] - points[other][1]);
                distances[other][one] = distances[one][other];
            }
        }
        return distances;
    }

    /** Tries every way to pair up every subset of the branches. */
    private static double[] leastByNumberOfPairs(double[][] distances) {
        double[] bySubset = new double[1 << distances.length];
        double[] least = new double[distances.length / 2 + 1];
        Arrays.fill(bySubset, 1, bySubset.length, NEVER);
        Arrays.fill(least, 1, least.length, NEVER);
        for (int subset = 1; subset < bySubset.length; subset++) {
            int first = Integer.numberOfTrailingZeros(subset);
            for (int other = first + 1; other < distances.length; other++) {
                if ((subset >> other & 1) == 1) {
                    double rest = bySubset[subset ^ (1 << first) ^ (1 << other)];
                    bySubset[subset] = Math.min(bySubset[subset], rest + distances[first][other]);
                }
            }
            int pairs = Integer.bitCount(subset) / 2;
            least[pairs] = Math.min(least[pairs], bySubset[subset]);
        }
        return Arrays.stream(least).filter(Double::isFinite).toArray();
    }

    private static double onCompleteGraph(double[][] distances, int pairs) {
        var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        int vertices = 2 * (distances.length - pairs);
        IntStream.range(0, vertices).forEach(graph::addVertex);
        for (int one = 0; one < distances.length; one++) {
            for (int other = one + 1; other < vertices; other++) {
                double cost = other < distances.length ? Math.rint(1e6 * distances[one][other]) : 0;
                if (cost < NEVER) {
                    graph.setEdgeWeight(graph.addEdge(one, other), cost);
                }
            }
        }
        return new KolmogorovWeightedPerfectMatching<>(graph).getMatching().getWeight() / 1e6;
    }
}
