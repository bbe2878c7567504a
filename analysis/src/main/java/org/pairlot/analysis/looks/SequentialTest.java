package org.pairlot.analysis.looks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;
import org.pairlot.analysis.signedrank.NullDistribution;
import org.pairlot.analysis.signedrank.SignedRankTest;
import org.pairlot.analysis.signedrank.SignedRanks;
import org.pairlot.experiment.study.Alternative;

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
        double[] extremes = redraw(ranks);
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

    /** For each redraw, how far its rank sum lies from the centre in the direction tested. */
    private double[] redraw(SignedRanks ranks) {
        List<double[]> blocks = new ArrayList<>();
        for (int start = 0; start < ranks.size(); start += Byte.SIZE) {
            blocks.add(sumsByFlips(ranks, start));
        }
        SplittableRandom coins = new SplittableRandom(seed);
        double[] extremes = new double[alarmed.length];
        for (int redraw = 0; redraw < extremes.length; redraw++) {
            double signedSum = 0;
            for (double[] block : blocks) {
                signedSum += block[redraw == 0 ? 0 : coins.nextInt(block.length)];
            }
            extremes[redraw] = directed(signedSum / 2, test.alternative());
        }
        return extremes;
    }

    /** The sum of eight pairs' signed ranks for each pattern of flips, with a bit per pair. */
    private static double[] sumsByFlips(SignedRanks ranks, int start) {
        double[] sums = new double[1 << Byte.SIZE];
        for (int pair = start; pair < Math.min(ranks.size(), start + Byte.SIZE); pair++) {
            for (int flips = 0; flips < sums.length; flips++) {
                sums[flips] += ((flips >> (pair - start)) & 1) == 0 ? ranks.get(pair) : -ranks.get(pair);
            }
        }
        return sums;
    }

    private static double directed(double fromCentre, Alternative alternative) {
        return switch (alternative) {
            case GREATER -> fromCentre;
            case LESS -> -fromCentre;
            case TWO_SIDED -> Math.abs(fromCentre);
        };
    }
}
