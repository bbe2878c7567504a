package org.pairlot.reports.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pairlot.reports.format.Format;

/** An axis: its title, which should name the unit, and how its values read. Its range follows from the data. */
public final class Axis {
    private enum Kind {
        NUMBERS,
        WHOLE_NUMBERS,
        CATEGORIES
    }

    private final String title;
    private final Format format;
    private final Kind kind;
    private final List<String> categories;

    private Axis(String title, Format format, Kind kind, List<String> categories) {
        this.title = title;
        this.format = format;
        this.kind = kind;
        this.categories = List.copyOf(categories);
    }

    public static Axis numbers(String title, Format format) {
        return new Axis(title, format, Kind.NUMBERS, List.of());
    }

    /** For weeks and counts: ticks fall on whole numbers, and the range ends with the data. */
    public static Axis wholeNumbers(String title) {
        return new Axis(title, Format.WHOLE, Kind.WHOLE_NUMBERS, List.of());
    }

    /** The names stand at the positions 0, 1, 2 and so on. */
    public static Axis categories(String title, List<String> names) {
        return new Axis(title, Format.WHOLE, Kind.CATEGORIES, names);
    }

    String title() {
        return title;
    }

    /** The range and about {@code wanted} ticks for the given values. */
    Scale scale(DoubleSummaryStatistics values, int wanted) {
        if (kind == Kind.CATEGORIES) {
            return categoryScale(wanted);
        }
        double low = values.getCount() == 0 ? 0 : values.getMin();
        double high = values.getCount() == 0 ? 1 : values.getMax();
        if (high - low <= 1e-9 * Math.abs(high)) {
            double margin = kind == Kind.WHOLE_NUMBERS || high == 0 ? 1 : Math.abs(high) / 10;
            low -= margin;
            high += margin;
        }
        BigDecimal step = roundStep(Math.max((high - low) / wanted, kind == Kind.WHOLE_NUMBERS ? 1 : 0));
        double size = step.doubleValue();
        if (kind == Kind.NUMBERS) {
            low = Math.floor(low / size + 1e-9) * size;
            high = Math.ceil(high / size - 1e-9) * size;
        }
        var ticks = new ArrayList<Scale.Tick>();
        for (long i = (long) Math.ceil(low / size - 1e-6); i <= high / size + 1e-6; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Scale.Tick(value.doubleValue(), format.resolving(step).of(value)));
        }
        return new Scale(low, high, ticks);
    }

    private Scale categoryScale(int wanted) {
        int longest = categories.stream().mapToInt(String::length).max().orElse(1);
        int fitting = Math.max(2, wanted * 11 / (longest + 1));
        int every = Math.max(1, (categories.size() + fitting - 1) / fitting);
        List<Scale.Tick> ticks = IntStream.range(0, categories.size())
                .filter(i -> i % every == 0)
                .mapToObj(i -> new Scale.Tick(i, categories.get(i)))
                .toList();
        return new Scale(-0.5, Math.max(1, categories.size()) - 0.5, ticks);
    }

    /** The least of 1, 2 or 5 times a power of ten that reaches {@code rough}. */
    private static BigDecimal roundStep(double rough) {
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        int round = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        return BigDecimal.valueOf(round).scaleByPowerOfTen(exponent);
    }
}
