package org.pairlot.reports.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairlot.reports.format.Format;

/** A table. Its cells keep their numbers, so that pages sort by value and workbooks hold them unrounded. */
public record Grid(String title, String caption, List<Column> columns, List<Row> rows, List<Row> footer)
        implements Block {

    /** A column of numbers in a format, or of text where there is none. */
    public record Column(String header, @Nullable Format format) {
        public boolean isNumeric() {
            return format != null;
        }

        public String show(@Nullable Object cell) {
            if (cell == null) {
                return Format.NONE;
            }
            return format != null && cell instanceof Number number ? format.of(number) : cell.toString();
        }
    }

    public record Row(List<@Nullable Object> cells) {
        public @Nullable Object cell(int column) {
            return cells.get(column);
        }
    }

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** Takes the columns first, then the rows. */
    public static final class Builder {
        private final String title;
        private String caption = "";
        private final List<Column> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private final List<Row> footer = new ArrayList<>();

        private Builder(String title) {
            this.title = title;
        }

        /** Says how to read the table, and explains its terms. */
        public Builder caption(String text) {
            caption = text;
            return this;
        }

        public Builder text(String header) {
            columns.add(new Column(header, null));
            return this;
        }

        public Builder number(String header, Format format) {
            columns.add(new Column(header, format));
            return this;
        }

        public Builder row(@Nullable Object... cells) {
            rows.add(checked(cells));
            return this;
        }

        /** A total or mean, which stays at the foot when the table is sorted. */
        public Builder footer(@Nullable Object... cells) {
            footer.add(checked(cells));
            return this;
        }

        public Grid build() {
            return new Grid(title, caption, List.copyOf(columns), List.copyOf(rows), List.copyOf(footer));
        }

        private Row checked(@Nullable Object[] cells) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(
                        title + " has " + columns.size() + " columns, but a row has " + cells.length + " cells");
            }
            return new Row(Collections.unmodifiableList(Arrays.asList(cells.clone())));
        }
    }
}
