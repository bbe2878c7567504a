package org.pairlot.data.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Optional;

/** What a cell says about time. A date column holds only the first two kinds. */
public sealed interface Period {
    record Day(LocalDate date) implements Period {
        @Override
        public String toString() {
            return date.toString();
        }
    }

    record IsoWeek(LocalDate monday) implements Period {
        /** Empty where that year has no such week. */
        public static Optional<IsoWeek> of(int year, int week) {
            if (year < DateText.FIRST_YEAR || year > DateText.LAST_YEAR || week < 1) {
                return Optional.empty();
            }
            LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
            return monday.get(IsoFields.WEEK_BASED_YEAR) == year ? Optional.of(new IsoWeek(monday)) : Optional.empty();
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%d-W%02d",
                    monday.get(IsoFields.WEEK_BASED_YEAR),
                    monday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        }
    }

    /** A calendar week without its year, as under the header KW. */
    record CalendarWeek(int number) implements Period {
        @Override
        public String toString() {
            return "KW " + number;
        }
    }

    /** A plain number, which counts weeks from some start. */
    record Numbered(int number) implements Period {
        @Override
        public String toString() {
            return String.valueOf(number);
        }
    }
}
