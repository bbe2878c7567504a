package org.pairlot.data.table;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.text.Words;

/**
 * What a user says about their files where the files themselves leave it open. Each setting has the name of its
 * command-line flag, and a column mapping is {@code column.revenue}.
 */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    public static final String DECIMAL = "decimal";
    public static final String DATE_ORDER = "date-order";
    public static final String DATES = "dates";
    public static final String YEAR = "year";
    public static final String ENCODING = "encoding";
    public static final String SHEET = "sheet";
    private static final String COLUMN = "column.";

    /** What stands before the decimals of a number. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** Whether 03/04/2026 starts with the day or the month. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** What the date of a sales row stands for. */
    public enum Dates {
        DAYS,
        /** Weekly totals, dated by their first day. */
        WEEKS,
        /** Weekly totals, dated by their last day. */
        WEEK_ENDS
    }

    private final Map<String, String> settings;

    private ReadOptions(Map<String, String> settings) {
        this.settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** The inverse of {@link #toMap}. Every value is checked, and blank ones are left out. */
    public static ReadOptions fromMap(Map<String, String> settings) {
        ReadOptions options = NONE;
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = options.with(setting.getKey(), setting.getValue());
        }
        return options;
    }

    public Map<String, String> toMap() {
        return settings;
    }

    /** Names the header that holds a column. */
    public ReadOptions withColumn(String column, String header) {
        return with(COLUMN + column.strip().toLowerCase(Locale.ROOT), header);
    }

    /** Sets one of the flags named by this class's constants. A blank value changes nothing. */
    public ReadOptions with(String flag, String value) {
        if (value.isBlank()) {
            return this;
        }
        var changed = new HashMap<>(settings);
        changed.put(flag, checked(flag, value.strip()));
        return new ReadOptions(changed);
    }

    /** These options, and the remembered ones wherever these are silent. */
    public ReadOptions orElse(ReadOptions remembered) {
        var merged = new HashMap<>(remembered.settings);
        // A year belongs to one file: next week may be in the next.
        merged.remove(YEAR);
        // A header that now means another column no longer means the remembered one.
        merged.entrySet()
                .removeIf(old -> old.getKey().startsWith(COLUMN)
                        && columns().values().stream().anyMatch(old.getValue()::equalsIgnoreCase));
        merged.putAll(settings);
        return new ReadOptions(merged);
    }

    /** The header named for each column. */
    public Map<String, String> columns() {
        var columns = new TreeMap<String, String>();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (setting.getKey().startsWith(COLUMN)) {
                columns.put(setting.getKey().substring(COLUMN.length()), setting.getValue());
            }
        }
        return columns;
    }

    public Optional<DecimalMark> decimalMark() {
        return choice(DECIMAL, DecimalMark.values());
    }

    public Optional<DateOrder> dateOrder() {
        return choice(DATE_ORDER, DateOrder.values());
    }

    public Optional<Dates> dates() {
        return choice(DATES, Dates.values());
    }

    /** The year of calendar weeks that name none. */
    public Optional<Integer> year() {
        return setting(YEAR).map(Integer::valueOf);
    }

    public Optional<Charset> encoding() {
        return setting(ENCODING).map(Charset::forName);
    }

    public Optional<String> sheet() {
        return setting(SHEET);
    }

    private Optional<String> setting(String flag) {
        return Optional.ofNullable(settings.get(flag));
    }

    private <E extends Enum<E>> Optional<E> choice(String flag, E[] choices) {
        return setting(flag).map(value -> choices[labels(choices).indexOf(value)]);
    }

    private static String checked(String flag, String value) {
        return switch (flag) {
            case DECIMAL -> oneOf(flag, value.replace(",", "comma").replace(".", "point"), DecimalMark.values());
            case DATE_ORDER -> oneOf(flag, value, DateOrder.values());
            case DATES -> oneOf(flag, value, Dates.values());
            case YEAR -> {
                if (!value.matches("(19|20)[0-9]{2}")) {
                    throw refused(flag, value, "a year such as 2026");
                }
                yield value;
            }
            case ENCODING -> {
                try {
                    yield Charset.forName(value).name();
                } catch (IllegalArgumentException e) {
                    throw refused(flag, value, "a name such as UTF-8, UTF-16LE or windows-1250");
                }
            }
            default -> {
                if (!flag.equals(SHEET) && !flag.startsWith(COLUMN)) {
                    throw new InvalidInputException("There is no reading option " + Faults.quote(flag) + ".");
                }
                yield value;
            }
        };
    }

    private static String oneOf(String flag, String value, Enum<?>[] choices) {
        String label = value.toLowerCase(Locale.ROOT);
        if (!labels(choices).contains(label)) {
            throw refused(flag, value, String.join(" or ", labels(choices)));
        }
        return label;
    }

    private static List<String> labels(Enum<?>[] choices) {
        return Arrays.stream(choices).map(Words::key).toList();
    }

    private static InvalidInputException refused(String flag, String value, String expected) {
        return new InvalidInputException("--" + flag + " takes " + expected + ", not " + Faults.quote(value) + ".");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ReadOptions options && settings.equals(options.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
