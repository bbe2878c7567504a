package org.pairlot.analysis.looks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.pairlot.analysis.signedrank.NullDistribution;
import org.pairlot.analysis.signedrank.SignFlips;
import org.pairlot.analysis.signedrank.SignedRankTest;
import org.pairlot.analysis.signedrank.SignedRanks;

/**
 * Shares α among the looks at one study, in O'Brien and Fleming's shape (Lan and DeMets's spending function).
 *
 * <p>The same coins govern every look. So the study is replayed under many seeded redraws, the observed draw among
 * them, and each look's boundary is set so that no more of them have raised an alarm so far than the α spent allows.
 * Without an effect the observed draw is like any other, whatever the correlation between the looks.
 *
 * <p>Make one for a study, and call {@link #next} for each look in order. It is not safe for use by several threads.
 */
public final class SequentialTest {
    /** Redraws that place a boundary within about 0.001 of the α it should spend. */
    public static final int REDRAWS = 50_000;

    private final SignedRankTest test;
    private final long seed;
    // One entry per redraw; the first is the observed draw.
    private final boolean[] alarmed;
    private int alarms;
    private boolean first = true;

    /** Fewer redraws keep to α just as well, but place the boundaries less finely. */
    public SequentialTest(SignedRankTest test, int redraws, long seed) {
        this.test = test;
        this.seed = seed;
        alarmed = new boolean[redraws];
    }

    /**
     * The test to apply at the next look.
     *
     * @param fraction how much of the study has passed, above 0 and at most 1
     * @param differences the look's differences, each pair at the same index in every look, and 0 where it has none
     */
    public SignedRankTest next(double fraction, double... differences) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new IllegalArgumentException("A look cannot come after " + fraction + " of a study.");
        }
        if (first && fraction == 1) {
            return test;
        }
        first = false;
        SignedRanks ranks = SignedRanks.of(differences);
        // Half the sum of the signed ranks is the rank sum's distance from its mean.
        double[] halves = IntStream.range(0, ranks.size())
                .mapToDouble(pair -> ranks.get(pair) / 2)
                .toArray();
        double[] extremes = SignFlips.extremes(halves, test.alternative(), alarmed.length, seed);
        double quiet = mostExtremeWithoutAlarm(extremes, (int) (spent(fraction) * alarmed.length) - alarms);
        for (int redraw = 0; redraw < alarmed.length; redraw++) {
            if (!alarmed[redraw] && extremes[redraw] > quiet) {
                alarmed[redraw] = true;
                alarms++;
            }
        }
        NullDistribution distribution = ranks.nullDistribution();
        // Rank sums move in halves, so a quarter more takes in exactly those beyond the boundary.
        double beyond = distribution.atLeast(distribution.mean() + quiet + 0.25);
        return test.withThreshold(Math.min(test.alpha(), test.alternative().tails() * beyond));
    }

    /** The share of false alarms that all looks up to this fraction of the study may raise together. */
    public double spent(double fraction) {
        if (fraction >= 1) {
            return test.alpha();
        }
        int tails = test.alternative().tails();
        return tails * Erf.erfc(Erf.erfcInv(test.alpha() / tails) / Math.sqrt(fraction));
    }

    private double mostExtremeWithoutAlarm(double[] extremes, int newAlarms) {
        double[] quiet = new double[alarmed.length - alarms];
        int count = 0;
        for (int redraw = 0; redraw < alarmed.length; redraw++) {
            if (!alarmed[redraw]) {
                quiet[count++] = extremes[redraw];
            }
        }
        Arrays.sort(quiet);
        return quiet[count - 1 - Math.max(0, newAlarms)];
    }
}
