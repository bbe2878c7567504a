package org.pairlot.analysis.looks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pairlot.analysis.signedrank.SignedRankTest;
import org.pairlot.experiment.study.Alternative;

class SequentialTestTest {
    @ParameterizedTest
    @EnumSource(Alternative.class)
    void allLooksTogetherRaiseAlphaFalseAlarms(Alternative alternative) {
        Random random = new Random(7);
        int studies = 3000;
        int alarms = 0;
        for (int study = 0; study < studies; study++) {
            SequentialTest looks = new SequentialTest(SignedRankTest.of(alternative, 0.1), 500, study);
            boolean alarmed = false;
            // Unrelated looks are the worst case: with all of alpha each, four would raise 34 % false alarms.
            for (double fraction : new double[] {0.4, 0.7, 0.9, 1}) {
                double[] differences = random.doubles(30, -1, 1).toArray();
                SignedRankTest test = looks.next(fraction, differences);
                alarmed |= test.pValue(differences) <= test.threshold();
            }
            alarms += alarmed ? 1 : 0;
        }

        assertThat((double) alarms / studies).isCloseTo(0.1, within(0.017));
    }

    /** Lan and DeMets's boundaries for two even looks at a one-sided 0.025 are z = 2.963 and 1.969. */
    @Test
    void boundariesMatchThePublishedOnesForNormalIncrements() {
        Random random = new Random(8);
        double[] differences = new double[400];
        SequentialTest looks = new SequentialTest(SignedRankTest.of(Alternative.GREATER, 0.025), 200_000, 1);
        double[] thresholds = new double[2];
        for (int look = 0; look < 2; look++) {
            for (int pair = 0; pair < differences.length; pair++) {
                differences[pair] += random.nextGaussian();
            }
            thresholds[look] = looks.next((look + 1) / 2.0, differences).threshold();
        }

        assertThat(thresholds[0]).isCloseTo(0.00153, within(0.0003));
        assertThat(thresholds[1]).isCloseTo(0.0245, within(0.0011));
    }

    @Test
    void aStudyWithoutEarlyLooksKeepsAllOfAlpha() {
        SequentialTest looks = new SequentialTest(SignedRankTest.of(Alternative.GREATER, 0.05), 100, 1);

        assertThat(looks.next(1, 1, 2, -3).threshold()).isEqualTo(0.05);
    }

    @Test
    void aVeryEarlyLookCanFindAnOverwhelmingEffect() {
        double[] allWins = new Random(9).doubles(30).toArray();
        SequentialTest looks = new SequentialTest(SignedRankTest.of(Alternative.GREATER, 0.05), 2000, 1);

        assertThat(looks.next(3 / 16.0, allWins).apply(allWins).significant()).isTrue();
    }
}
