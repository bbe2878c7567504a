package org.pairlot.experiment.audit;

import java.util.Locale;

/**
 * Something that happened to a study. Its texts are single lines.
 *
 * @param summary a sentence for people
 * @param facts the stored values, or their hash, by which a later change to them can be found
 * @param deviation why this departs from the plan, as a sentence; empty where it does not
 */
public record Event(Kind kind, String summary, String facts, String deviation) {
    public Event {
        summary = oneLine(summary);
        facts = oneLine(facts);
        deviation = oneLine(deviation);
    }

    /** What can happen to a study. */
    public enum Kind {
        DRAFT,
        PLAN,
        DRAW,
        SUPPLY,
        INGEST,
        UNDO,
        MARKDOWN,
        EXCLUSION,
        ADVICE,
        LOOK,
        CLOSE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** An event that keeps to the plan. */
    public static Event of(Kind kind, String summary, String facts) {
        return new Event(kind, summary, facts, "");
    }

    /** This event with a further reason why it departs from the plan, if {@code applies}. */
    public Event deviatingIf(boolean applies, String reason) {
        return applies ? new Event(kind, summary, facts, deviation + " " + reason) : this;
    }

    public boolean isDeviation() {
        return !deviation.isEmpty();
    }

    /** A text as the log holds it. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}", " ").strip();
    }
}
