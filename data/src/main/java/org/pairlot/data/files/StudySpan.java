package org.pairlot.data.files;

import java.time.LocalDate;

/**
 * The weeks of a study, against which the dates of its sales are read.
 *
 * @param reportsDays whether its sales have come by day so far
 */
record StudySpan(LocalDate start, int weeks, boolean reportsDays) {
    static final int DAYS_PER_WEEK = 7;

    boolean startsAWeek(LocalDate day) {
        return day.getDayOfWeek() == start.getDayOfWeek();
    }

    /** How many days lie between the study and the week from this day: 0 where they overlap. */
    long distanceToWeekFrom(LocalDate firstDay) {
        long offset = firstDay.toEpochDay() - start.toEpochDay();
        return Math.max(0, Math.max(1 - DAYS_PER_WEEK - offset, offset + 1 - (long) DAYS_PER_WEEK * weeks));
    }
}
