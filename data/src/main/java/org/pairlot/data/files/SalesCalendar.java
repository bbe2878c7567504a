package org.pairlot.data.files;

import static org.pairlot.data.files.StudySpan.DAYS_PER_WEEK;
import static org.pairlot.data.table.Columns.DATE;
import static org.pairlot.data.table.Columns.WEEK;
import static org.pairlot.data.table.Columns.YEAR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairlot.data.table.Column;
import org.pairlot.data.table.Faults;
import org.pairlot.data.table.Period;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.ReadOptions.Dates;
import org.pairlot.data.table.Row;
import org.pairlot.data.table.Table;

/** Works out which days each row of a sales table covers. Where it cannot, it rejects the row and returns null. */
final class SalesCalendar {
    private static final int LAST_WEEK_OF_EVERY_YEAR = 52;

    record Days(LocalDate first, int count) {}

    private final Table table;
    private final Column column;
    private final ReadOptions options;
    private final @Nullable StudySpan study;
    private final Map<Integer, List<LocalDate>> mondaysByWeekNumber = new HashMap<>();
    private @Nullable Dates dates;
    private int firstWeekNumber;
    private int lastWeekNumber;

    SalesCalendar(Table table, ReadOptions options, @Nullable StudySpan study) {
        this.table = table;
        this.column = table.has(DATE) ? DATE : WEEK;
        this.options = options;
        this.study = study;
    }

    @Nullable
    Days daysOf(Row row) {
        Period period = row.period(column);
        if (period instanceof Period.Day day) {
            return daysFrom(day.date(), row);
        }
        if (period instanceof Period.IsoWeek week) {
            return weekFrom(week.monday(), row);
        }
        if (period instanceof Period.CalendarWeek week) {
            return calendarWeek(week.number(), row);
        }
        return numberedWeek(((Period.Numbered) period).number(), row);
    }

    private @Nullable Days daysFrom(LocalDate date, Row row) {
        if (dates == null) {
            dates = new DateMeaning(table, column, study).decide(options.dates());
        }
        return switch (dates) {
            case DAYS -> new Days(date, 1);
            case WEEKS -> weekFrom(date, row);
            case WEEK_ENDS -> weekFrom(date.minusDays(DAYS_PER_WEEK - 1), row);
        };
    }

    private @Nullable Days weekFrom(LocalDate first, Row row) {
        if (study != null && !study.startsAWeek(first) && study.distanceToWeekFrom(first) == 0) {
            String daily = row.period(column) instanceof Period.Day ? " If its rows are days, pass --dates days." : "";
            row.rejectColumn(
                    column,
                    "the weekly total from " + DateMeaning.weekday(first) + ", " + first + ", straddles two study"
                            + " weeks, which start on " + DateMeaning.weekday(study.start())
                            + "s. Export the sales by day." + daily);
            return null;
        }
        return new Days(first, DAYS_PER_WEEK);
    }

    private @Nullable Days numberedWeek(int number, Row row) {
        if (study == null) {
            return calendarWeek(number, row);
        }
        if (table.has(YEAR) || options.year().isPresent()) {
            table.notice("The numbers under " + Faults.quote(table.header(column)) + " count study weeks, whatever the"
                    + " year. If they are calendar weeks, head the column KW.");
        }
        return new Days(study.start().plusWeeks(number - 1L), DAYS_PER_WEEK);
    }

    private @Nullable Days calendarWeek(int number, Row row) {
        if (row.has(YEAR)) {
            String year = row.text(YEAR);
            if (year.length() == 4 && year.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                return weekOfYear(Integer.parseInt(year), number, row);
            }
            row.reject(YEAR, Faults.quote(year) + " is not a year, such as 2026.");
        } else if (options.year().isPresent()) {
            if (!turnsTheYear(number)) {
                return weekOfYear(options.year().get(), number, row);
            }
            row.rejectColumn(column, "the weeks run across New Year, so --year cannot date them. Add a year column.");
        } else if (study != null) {
            return weekOfStudy(study, number, row);
        } else {
            row.rejectColumn(
                    column,
                    "week " + number + " names no year. Write weeks like 2026-W12, add a year column, or pass --year.");
        }
        return null;
    }

    private boolean turnsTheYear(int number) {
        firstWeekNumber = firstWeekNumber == 0 ? number : firstWeekNumber;
        boolean turns = number == 1 && lastWeekNumber >= LAST_WEEK_OF_EVERY_YEAR && firstWeekNumber != 1;
        lastWeekNumber = number;
        return turns;
    }

    private @Nullable Days weekOfYear(int year, int number, Row row) {
        Optional<Period.IsoWeek> week = Period.IsoWeek.of(year, number);
        if (week.isEmpty()) {
            row.reject(column, year + " has no calendar week " + number + ".");
            return null;
        }
        return weekFrom(week.get().monday(), row);
    }

    /** Takes the year that puts the week inside the study, or nearest to it. */
    private @Nullable Days weekOfStudy(StudySpan span, int number, Row row) {
        List<LocalDate> mondays = mondaysByWeekNumber.computeIfAbsent(number, key -> nearestFirst(span, key));
        if (mondays.isEmpty()) {
            row.reject(column, "there is no calendar week " + number + " in or near the study.");
            return null;
        }
        if (mondays.size() > 1 && span.distanceToWeekFrom(mondays.get(1)) == 0) {
            row.rejectColumn(
                    column,
                    "calendar week " + number + " occurs twice in the study. Add a year column, or pass --year.");
            return null;
        }
        if (mondaysByWeekNumber.size() == 1) {
            table.notice("Calendar weeks take their year from the study: " + number + " is the week from "
                    + mondays.get(0) + ".");
        }
        return weekFrom(mondays.get(0), row);
    }

    private static List<LocalDate> nearestFirst(StudySpan span, int number) {
        var mondays = new ArrayList<LocalDate>();
        int lastYear = span.start().plusWeeks(span.weeks()).getYear() + 1;
        for (int year = span.start().getYear() - 1; year <= lastYear; year++) {
            Period.IsoWeek.of(year, number).ifPresent(week -> mondays.add(week.monday()));
        }
        mondays.sort(Comparator.comparingLong(span::distanceToWeekFrom));
        return mondays;
    }
}
