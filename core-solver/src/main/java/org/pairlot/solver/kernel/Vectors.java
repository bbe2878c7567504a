package org.pairlot.solver.kernel;

/**
 * Loops over arrays of equal length. Each is kept tiny and uses one index for all its arrays, because only then does
 * the JIT compiler turn it into vector instructions.
 */
public final class Vectors {
    private Vectors() {}

    /** target += values */
    public static void add(double[] target, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += values[i];
        }
    }

    /** target += amount */
    public static void shift(double[] target, double amount) {
        for (int i = 0; i < target.length; i++) {
            target[i] += amount;
        }
    }

    /** target = base + factor · values */
    public static void addScaled(double[] target, double[] base, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] = base[i] + factor * values[i];
        }
    }

    /** target = factor · values + amount */
    public static void scale(double[] target, double factor, double[] values, double amount) {
        for (int i = 0; i < target.length; i++) {
            target[i] = factor * values[i] + amount;
        }
    }

    /** target = factor · left · right */
    public static void multiply(double[] target, double factor, double[] left, double[] right) {
        for (int i = 0; i < target.length; i++) {
            target[i] = factor * left[i] * right[i];
        }
    }

    /** target += factor · min(cap, values). Math.min is slower, for the care it takes over NaN and −0. */
    public static void addCapped(double[] target, double factor, double cap, double[] values) {
        for (int i = 0; i < target.length; i++) {
            double left = cap - values[i];
            target[i] += factor * (cap - 0.5 * (left + Math.abs(left)));
        }
    }

    /** target = min(cap, left + right) */
    public static void cappedSum(double[] target, double cap, double[] left, double[] right) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.min(cap, left[i] + right[i]);
        }
    }

    /** target = max(target, values + amount) */
    public static void raise(double[] target, double[] values, double amount) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.max(target[i], values[i] + amount);
        }
    }

    /** target = 2 · max(0, values − floors), which takes fewer instructions than half of it */
    public static void twiceExcess(double[] target, double[] values, double[] floors) {
        for (int i = 0; i < target.length; i++) {
            double excess = values[i] - floors[i];
            target[i] = excess + Math.abs(excess);
        }
    }

    /** target = min(target, values) */
    public static void lower(double[] target, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.min(target[i], values[i]);
        }
    }

    /** The compiler may not reorder a sum, so four running totals keep the processor busy. */
    public static double sum(double[] values) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < values.length; i += 4) {
            first += values[i];
            second += values[i + 1];
            third += values[i + 2];
            fourth += values[i + 3];
        }
        for (; i < values.length; i++) {
            first += values[i];
        }
        return first + second + third + fourth;
    }

    /** The first index of the greatest value. */
    public static int indexOfMax(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }
}
