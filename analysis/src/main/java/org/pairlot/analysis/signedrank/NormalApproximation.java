package org.pairlot.analysis.signedrank;

import org.apache.commons.math3.special.Erf;

/** The normal curve with the rank sum's true mean and variance, ties allowed for, and a continuity correction. */
final class NormalApproximation extends NullDistribution {
    NormalApproximation(int[] doubledRanks) {
        super(doubledRanks);
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public double atMost(double rankSum) {
        return Erf.erfc((mean() - rankSum - 0.5) / (standardDeviation() * Math.sqrt(2))) / 2;
    }
}
