package org.pairlot.data.files;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairlot.data.table.Column;
import org.pairlot.data.table.Columns;
import org.pairlot.data.table.Faults;
import org.pairlot.data.table.Period;
import org.pairlot.data.table.ReadOptions.Dates;
import org.pairlot.data.table.Row;
import org.pairlot.data.table.Table;
import org.pairlot.solver.model.InvalidInputException;

/** Decides whether the dates of a sales table are days, or stand for weekly totals. */
final class DateMeaning {
    /** Weekly totals have at most three: the usual weekday, and those of a short first and last week. */
    private static final int WEEKDAYS_THAT_PROVE_DAYS = 4;

    private static final int DATES_THAT_SHOW_A_RHYTHM = 5;

    private final Table table;
    private final Column column;
    private final @Nullable StudySpan study;
    private final Map<LocalDate, String> textByDate = new HashMap<>();
    private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
    private boolean timesOfDayDiffer;

    DateMeaning(Table table, Column column, @Nullable StudySpan study) {
        this.table = table;
        this.column = column;
        this.study = study;
    }

    static String weekday(LocalDate date) {
        return date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    Dates decide(Optional<Dates> flag) {
        if (flag.isPresent() && flag.get() != Dates.DAYS) {
            return flag.get();
        }
        table.peek(column, this::observe);
        var dates = new ArrayList<>(textByDate.keySet());
        dates.sort(null);
        boolean oneWeekday = weekdays.size() == 1 && !timesOfDayDiffer;
        if (flag.isPresent()) {
            // The study may remember the flag from a file of another kind.
            return oneWeekday && (dates.size() > 1 || headerSpeaksOfWeeks())
                    ? announce(Dates.DAYS, "It looks weekly, but --dates days holds")
                    : Dates.DAYS;
        }
        if (!oneWeekday) {
            refuseShortEndWeeks(dates);
            return Dates.DAYS;
        }
        if (headerSpeaksOfWeeks()) {
            return announce(
                    header().matches("(?s).*(week|wochen).?end.*") ? Dates.WEEK_ENDS : Dates.WEEKS,
                    "The header " + Faults.quote(table.header(column)) + " speaks of weeks");
        }
        return dates.size() == 1 ? ofOneDate(dates.get(0)) : ofOneWeekday(dates.get(0));
    }

    private String header() {
        return table.header(column).toLowerCase(Locale.ROOT);
    }

    private boolean headerSpeaksOfWeeks() {
        return column.equals(Columns.WEEK) || header().contains("week") || header().contains("woche");
    }

    /** Of the two possible errors, a day taken for a week shows itself: the next day's file overlaps it. */
    private Dates ofOneDate(LocalDate date) {
        boolean hasTimeOfDay = textByDate.getOrDefault(date, "").matches("(?s).*([1-9]0?:\\d\\d|:\\d?[1-9]).*");
        if (study != null && study.startsAWeek(date) && !study.reportsDays() && !hasTimeOfDay) {
            return announce(Dates.WEEKS, "Its one date, " + date + ", starts a study week");
        }
        return announce(Dates.DAYS, "It has just one date, " + date);
    }

    private Dates ofOneWeekday(LocalDate first) {
        String rhythm = "dates are " + weekday(first) + "s";
        if (study != null && !study.startsAWeek(first)) {
            throw ask("all " + rhythm + ", as in weekly totals, but study weeks start on " + weekday(study.start())
                    + "s. Totals that straddle two study weeks cannot be used.");
        }
        if (study != null && study.reportsDays()) {
            throw ask("all " + rhythm + ", as in weekly totals, but the study's sales have come by day so far.");
        }
        return announce(Dates.WEEKS, "All its " + rhythm);
    }

    /** Returns whether the question is still open. */
    private boolean observe(Row row) {
        if (row.period(column) instanceof Period.Day day) {
            String text = row.text(column);
            String earlier = textByDate.putIfAbsent(day.date(), text);
            timesOfDayDiffer = earlier != null && !earlier.equals(text) && earlier.contains(":") && text.contains(":");
            weekdays.add(day.date().getDayOfWeek());
        }
        return !timesOfDayDiffer && weekdays.size() < WEEKDAYS_THAT_PROVE_DAYS;
    }

    private void refuseShortEndWeeks(List<LocalDate> dates) {
        if (timesOfDayDiffer || dates.size() < DATES_THAT_SHOW_A_RHYTHM) {
            return;
        }
        List<LocalDate> inner = dates.subList(1, dates.size() - 1);
        if (inner.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1) {
            throw ask("all dates but the first or last are " + weekday(inner.get(0)) + "s, as in weekly totals.");
        }
    }

    private Dates announce(Dates meaning, String because) {
        String reading = switch (meaning) {
            case DAYS -> "that day alone. If they are weekly totals, pass --dates weeks.";
            case WEEKS -> "the seven days from their date. If they are single days, pass --dates days.";
            case WEEK_ENDS -> "the seven days up to their date. If they start on it, pass --dates weeks.";
        };
        table.notice(because + ", so the rows cover " + reading);
        return meaning;
    }

    private InvalidInputException ask(String why) {
        return new InvalidInputException(table.name() + ", column " + Faults.quote(table.header(column)) + ": " + why
                + " Pass --dates days if the rows are single days, --dates weeks if they are totals dated by their"
                + " first day, or --dates week-ends if by their last.");
    }
}
