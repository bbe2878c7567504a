package org.pairlot.reports.study;

import org.pairlot.analysis.signedrank.Interval;
import org.pairlot.analysis.signedrank.SignedRankResult;
import org.pairlot.analysis.study.Comparison;
import org.pairlot.experiment.study.Alternative;
import org.pairlot.reports.document.Block;
import org.pairlot.reports.document.Tone;
import org.pairlot.solver.text.Words;

/**
 * Puts a test's result into plain sentences. A result that is not significant says which effects remain possible.
 *
 * @param subject who is judged, as in "the test branches"
 * @param more what a positive effect means, as in "earned more"
 * @param less the same for a negative one
 * @param measure follows an effect, as in " of RRO"
 */
record VerdictText(String subject, String more, String less, String measure, Unit unit) {

    Block.Verdict of(Comparison comparison) {
        SignedRankResult result = comparison.result();
        if (result.significant()) {
            boolean gain = result.rankSum() > result.distribution().mean();
            String headline = capitalized(subject) + " " + (gain ? more : less) + ": an estimated "
                    + effect(result.estimate()) + ".";
            String detail = "The result is statistically significant. An effect of " + range(result.interval())
                    + " fits the data (" + Phrases.intervalName(result.interval()) + ").";
            return new Block.Verdict(gain ? Tone.GOOD : Tone.BAD, headline, detail);
        }
        if (comparison.hasTooFewPairs()) {
            return new Block.Verdict(
                    Tone.WARNING, "Too few pairs differ to tell whether " + claim(result) + ".", tooFew(comparison));
        }
        return pointsTheOtherWay(result) ? otherWay(result) : undecided(result);
    }

    /** An estimate with its unit, as in "+2.05 points of RRO". */
    String effect(double difference) {
        return unit.show(difference) + measure;
    }

    private Block.Verdict undecided(SignedRankResult result) {
        return new Block.Verdict(
                Tone.NEUTRAL,
                "It is not proven that " + claim(result) + ": an effect of " + range(result.interval())
                        + " is still possible.",
                "The best estimate is " + effect(result.estimate()) + ", which is not statistically significant."
                        + " That does not show that the arms are equal. More pairs would narrow the "
                        + Phrases.intervalName(result.interval()) + ".");
    }

    private Block.Verdict otherWay(SignedRankResult result) {
        return new Block.Verdict(
                result.estimate() < 0 ? Tone.BAD : Tone.NEUTRAL,
                "It is not proven that " + claim(result) + ", and the data point the other way: an estimated "
                        + effect(result.estimate()) + ".",
                "An effect of " + range(result.interval()) + " is still possible ("
                        + Phrases.intervalName(result.interval())
                        + "). The test looked in the other direction only, so the result is not significant.");
    }

    private String tooFew(Comparison comparison) {
        SignedRankResult result = comparison.result();
        return "With a difference in " + Words.count(comparison.pairs().size() - comparison.draws(), "pair")
                + ", no result could be significant. The best estimate is " + effect(result.estimate())
                + ", and an effect of " + range(result.interval()) + " is still possible.";
    }

    private static boolean pointsTheOtherWay(SignedRankResult result) {
        return result.interval().high() < 0 || result.interval().low() > 0;
    }

    private String claim(SignedRankResult result) {
        Alternative alternative = result.test().alternative();
        return subject + " "
                + switch (alternative) {
                    case GREATER -> more;
                    case LESS -> less;
                    case TWO_SIDED -> more + " or " + less;
                };
    }

    private String range(Interval interval) {
        return unit.show(interval) + (interval.isBounded() ? measure : "");
    }

    private static String capitalized(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
