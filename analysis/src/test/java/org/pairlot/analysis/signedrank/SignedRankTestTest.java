package org.pairlot.analysis.signedrank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pairlot.experiment.study.Alternative.GREATER;
import static org.pairlot.experiment.study.Alternative.LESS;
import static org.pairlot.experiment.study.Alternative.TWO_SIDED;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.AlternativeHypothesis;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pairlot.experiment.study.Alternative;
import org.pairlot.solver.model.InvalidInputException;

class SignedRankTestTest {
    private static final SignedRankTest TEST = SignedRankTest.of(GREATER, 0.05);

    /** The expected values come from counting sign patterns in whole numbers. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/signed-rank-cases.csv", numLinesToSkip = 1)
    void awkwardCasesMatchTheirCountedValues(
            String name, String test, String control, double rankSum, double greater, double less, double twoSided) {
        String[] tests = test.split(" ", -1);
        String[] controls = control.split(" ", -1);
        double[] differences = IntStream.range(0, tests.length)
                .mapToDouble(i -> new BigDecimal(tests[i])
                        .subtract(new BigDecimal(controls[i]))
                        .doubleValue())
                .toArray();

        assertThat(TEST.apply(differences).rankSum()).as(name).isEqualTo(rankSum);
        assertThat(TEST.apply(differences).pValue()).isEqualTo(greater);
        assertThat(SignedRankTest.of(LESS, 0.05).apply(differences).pValue()).isEqualTo(less);
        assertThat(SignedRankTest.of(TWO_SIDED, 0.05).pValue(differences)).isEqualTo(twoSided);
    }

    @Test
    void tiedDifferencesShareTheirMidRankAndZerosGetNone() {
        SignedRanks ranks = SignedRanks.of(2, 0, -2, 1, 5);

        assertThat(IntStream.range(0, 5).mapToDouble(ranks::get)).containsExactly(2.5, 0.0, -2.5, 1.0, 4.0);
    }

    @Test
    void pValueEstimateAndIntervalMatchBruteForceWithTiesAndZeros() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int spread = 1 + random.nextInt(12);
            double[] differences = random.ints(1 + random.nextInt(9), -spread / 2, spread)
                    .asDoubleStream()
                    .toArray();
            SignedRankResult result = SignedRankTest.of(GREATER, 0.1).apply(differences);
            double[] mirrored = Arrays.stream(differences).map(value -> -value).toArray();

            assertThat(result.pValue()).isEqualTo(countedPValue(differences, 0));
            assertThat(result.estimate()).isEqualTo(listedMedian(differences));
            assertThat(result.interval().low()).isEqualTo(scannedLowerEnd(differences));
            assertThat(result.interval().high()).isEqualTo(0 - scannedLowerEnd(mirrored));
        }
    }

    @Test
    void theEstimateLiesInsideTheIntervalAndTheIntervalAgreesWithTheVerdict() {
        Random random = new Random(2);
        for (int round = 0; round < 1000; round++) {
            double grain = round % 2 == 0 ? 2 : 1e6;
            double[] differences = IntStream.range(0, 5 + random.nextInt(30))
                    .mapToDouble(pair -> Math.rint((random.nextGaussian() + 0.4) * grain) / grain)
                    .toArray();
            SignedRankResult result = TEST.apply(differences);

            assertThat(result.interval().contains(result.estimate())).isTrue();
            if (result.interval().low() != 0) {
                assertThat(result.significant()).isEqualTo(result.interval().low() > 0);
            }
        }
    }

    @Test
    void theIntervalCoversAPlantedEffectAtItsLevel() {
        Random random = new Random(3);
        long covered = IntStream.range(0, 4000)
                .mapToObj(round ->
                        random.doubles(30).map(u -> 0.7 + Math.log(u / (1 - u))).toArray())
                .filter(differences -> TEST.apply(differences).interval().contains(0.7))
                .count();

        assertThat(covered / 4000.0).isCloseTo(0.9, within(0.016));
    }

    @Test
    void aThousandPairsAreExactAndMatchCommonsStatistics() {
        double[] differences = new Random(4).doubles(1000, -1, 1.1).toArray();
        double expected = WilcoxonSignedRankTest.withDefaults()
                .with(AlternativeHypothesis.GREATER_THAN)
                .with(PValueMethod.EXACT)
                .test(differences)
                .getPValue();

        SignedRankResult result = TEST.apply(differences);

        assertThat(result.isExact()).isTrue();
        assertThat(result.pValue()).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void beyondAThousandPairsTheApproximationIsLabelled() {
        double[] differences = new Random(5).doubles(1001, -1, 1.1).toArray();
        double expected = WilcoxonSignedRankTest.withDefaults()
                .with(AlternativeHypothesis.GREATER_THAN)
                .with(PValueMethod.ASYMPTOTIC)
                .test(differences)
                .getPValue();

        SignedRankResult result = TEST.apply(differences);

        assertThat(result.isExact()).isFalse();
        assertThat(result.pValue()).isCloseTo(expected, withinPercentage(1e-6));
    }

    /** Counted: 14 of 256 patterns for the first, and 25 of 512 for the second. Shifts of ±0.25 fall the other way. */
    @Test
    void whereDroppingAZeroTurnsTheVerdictTheIntervalEndsAtZero() {
        SignedRankResult narrowlyNot = TEST.apply(0, 1, 2, 3, 4, 5, -6, 7, 8);
        SignedRankResult narrowly = TEST.apply(0, -1, -2, 3, 4, -5, 6, 7, 8, 9);

        assertThat(narrowlyNot.pValue()).isEqualTo(14 / 256.0);
        assertThat(narrowlyNot.interval().low()).isZero();
        assertThat(narrowly.pValue()).isEqualTo(25 / 512.0);
        assertThat(narrowly.interval().low()).isZero();
    }

    @Test
    void aPValueEqualToAlphaIsSignificant() {
        assertThat(SignedRankTest.of(Alternative.GREATER, 1 / 32.0)
                        .apply(1, 2, 3, 4, 5)
                        .significant())
                .isTrue();
    }

    @Test
    void fourPairsCannotBoundTheEffectButFiveCan() {
        assertThat(TEST.apply(1, 2, 3, 4).interval().isBounded()).isFalse();
        assertThat(TEST.apply(1, 2, 3, 4, 5).interval()).isEqualTo(new Interval(1, 5, 0.9));
    }

    @Test
    void aTwoSidedTestSplitsAlphaBetweenTheEnds() {
        double[] differences = new Random(6).doubles(20, -1, 2).toArray();

        assertThat(SignedRankTest.of(TWO_SIDED, 0.1).apply(differences).interval())
                .isEqualTo(TEST.apply(differences).interval());
    }

    @Test
    void aPercentageForAlphaIsRefused() {
        assertThatThrownBy(() -> SignedRankTest.of(GREATER, 5))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("0.05");
    }

    private static double countedPValue(double[] differences, double shift) {
        double[] kept = Arrays.stream(differences)
                .map(d -> d - shift)
                .filter(d -> d != 0)
                .toArray();
        double[] ranks = Arrays.stream(kept)
                .map(d -> Arrays.stream(kept)
                                .map(e -> (1 + Math.signum(Math.abs(d) - Math.abs(e))) / 2)
                                .sum()
                        + 0.5)
                .toArray();
        double observed = IntStream.range(0, kept.length)
                .mapToDouble(i -> kept[i] > 0 ? ranks[i] : 0)
                .sum();
        int extreme = 0;
        for (int signs = 0; signs < 1 << kept.length; signs++) {
            double sum = 0;
            for (int i = 0; i < kept.length; i++) {
                sum += ((signs >> i) & 1) * ranks[i];
            }
            extreme += sum >= observed ? 1 : 0;
        }
        return (double) extreme / (1 << kept.length);
    }

    /** Whole differences have Walsh averages at halves, so a quarter above each lies between two of them. */
    private static double scannedLowerEnd(double[] differences) {
        double end = countedPValue(differences, -20) > 0.1 ? Double.NEGATIVE_INFINITY : -20;
        while (Double.isFinite(end) && countedPValue(differences, end + 0.25) <= 0.1) {
            end += 0.5;
        }
        return countedPValue(differences, 0) <= 0.1 ? Math.max(0, end) : Math.min(0, end);
    }

    private static double listedMedian(double[] differences) {
        double[] averages = IntStream.range(0, differences.length)
                .boxed()
                .flatMapToDouble(
                        i -> IntStream.rangeClosed(0, i).mapToDouble(j -> (differences[i] + differences[j]) / 2))
                .sorted()
                .toArray();
        return (averages[(averages.length - 1) / 2] + averages[averages.length / 2]) / 2;
    }
}
