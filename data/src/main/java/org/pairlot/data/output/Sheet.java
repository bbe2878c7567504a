package org.pairlot.data.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table to hand out. A cell is a number, a date, a boolean, text, or null. Rows may be produced as they are asked for. */
public record Sheet(String name, List<String> headers, Iterable<? extends List<? extends @Nullable Object>> rows) {
    public Sheet {
        headers = List.copyOf(headers);
    }
}
