package org.pairlot.data.table;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which of two ways a column is written in, and the cell that shows it. */
final class Convention {
    /** The two ways, in words, and the flags that choose them. */
    enum Question {
        DECIMAL_MARK("a decimal point", "a decimal comma", "--decimal point", "--decimal comma"),
        DATE_ORDER("the day first", "the month first", "--date-order dmy", "--date-order mdy");

        private final String firstWords;
        private final String secondWords;
        private final String firstFlag;
        private final String secondFlag;

        Question(String first, String second, String firstFlag, String secondFlag) {
            this.firstWords = first;
            this.secondWords = second;
            this.firstFlag = firstFlag;
            this.secondFlag = secondFlag;
        }

        String words(boolean first) {
            return first ? firstWords : secondWords;
        }

        String flag(boolean first) {
            return first ? firstFlag : secondFlag;
        }
    }

    /** A cell that only one convention can have written. */
    record Proof(boolean first, long row, String text) {}

    private final Question question;
    private final Optional<Boolean> flagged;
    private @Nullable Proof proof;
    private @Nullable Boolean assumed;

    /** {@code flagged} says whether the user chose the first way. */
    Convention(Question question, Optional<Boolean> flagged) {
        this.question = question;
        this.flagged = flagged;
    }

    Question question() {
        return question;
    }

    void observe(Readings<?> readings, long row, String text) {
        if (proof == null && readings.isProof()) {
            proof = new Proof(readings.first() != null, row, text);
        }
    }

    Optional<Boolean> proven() {
        return proof == null ? Optional.empty() : Optional.of(proof.first());
    }

    void assume(boolean first) {
        assumed = first;
    }

    /** By proof, then by the user's flag, then by assumption. */
    Optional<Boolean> decided() {
        return proven().or(() -> flagged).or(() -> Optional.ofNullable(assumed));
    }

    /** The reading that the column's convention gives a cell. */
    <V> V choose(Readings<V> readings, String text) throws BadCell {
        boolean first = proof != null ? proof.first() : decided().orElse(true);
        if (readings.isAmbiguous()) {
            checkDecided(readings, text, first);
        }
        V value = first ? readings.first() : readings.second();
        if (value == null) {
            throw new BadCell(Faults.quote(text) + " has " + question.words(!first) + ", but " + describeProof()
                    + ". Write the whole column in one way.");
        }
        return value;
    }

    private void checkDecided(Readings<?> readings, String text, boolean first) throws BadCell {
        if (decided().isEmpty()) {
            throw BadCell.ofColumn(Faults.quote(text) + " could be " + readings.first() + " or " + readings.second()
                    + ", and no other value tells which. Pass " + question.flag(true) + " or " + question.flag(false)
                    + ".");
        }
        if (flagged.orElse(first) != first) {
            throw BadCell.ofColumn(Faults.quote(text) + " is to be read by " + question.flag(!first) + ", but "
                    + describeProof() + ". Correct that, or pass " + question.flag(first) + ".");
        }
    }

    private String describeProof() {
        Proof cell = Objects.requireNonNull(proof);
        return Faults.quote(cell.text()) + " in row " + cell.row() + " has " + question.words(cell.first());
    }
}
