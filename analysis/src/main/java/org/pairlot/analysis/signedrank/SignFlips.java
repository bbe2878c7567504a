package org.pairlot.analysis.signedrank;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pairlot.experiment.study.Alternative;

/** Replays a study's draw: swapping a pair's arms flips the sign of its value. */
public final class SignFlips {
    private SignFlips() {}

    /**
     * The values' sum under seeded random flips, turned so that more is more extreme in the direction tested. The
     * first entry has no flip. A seed flips the same positions whatever the values.
     */
    public static double[] extremes(double[] values, Alternative alternative, int redraws, long seed) {
        List<double[]> blocks = new ArrayList<>();
        for (int start = 0; start < values.length; start += Byte.SIZE) {
            blocks.add(sumsByFlips(values, start));
        }
        SplittableRandom coins = new SplittableRandom(seed);
        double[] extremes = new double[redraws];
        for (int redraw = 0; redraw < redraws; redraw++) {
            double sum = 0;
            for (double[] block : blocks) {
                sum += block[redraw == 0 ? 0 : coins.nextInt(block.length)];
            }
            extremes[redraw] = switch (alternative) {
                case GREATER -> sum;
                case LESS -> -sum;
                case TWO_SIDED -> Math.abs(sum);
            };
        }
        return extremes;
    }

    /** The sum of eight values for each pattern of flips, with a bit per value. */
    private static double[] sumsByFlips(double[] values, int start) {
        double[] sums = new double[1 << Byte.SIZE];
        for (int pair = start; pair < Math.min(values.length, start + Byte.SIZE); pair++) {
            for (int flips = 0; flips < sums.length; flips++) {
                sums[flips] += ((flips >> (pair - start)) & 1) == 0 ? values[pair] : -values[pair];
            }
        }
        return sums;
    }
}
