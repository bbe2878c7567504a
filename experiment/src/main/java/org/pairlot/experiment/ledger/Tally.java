package org.pairlot.experiment.ledger;

import java.math.BigDecimal;
import java.util.List;
import org.pairlot.experiment.study.Money;

/** A number of sales rows, with their sums. */
public record Tally(long rows, long units, BigDecimal revenue) {
    static final Tally NONE = new Tally(0, 0, BigDecimal.ZERO);

    public Tally {
        revenue = Money.plain(revenue);
    }

    static Tally of(List<SalesRow> rows) {
        long units = 0;
        long revenue = 0;
        for (SalesRow row : rows) {
            units += row.units();
            revenue = Math.addExact(revenue, row.revenue());
        }
        return new Tally(rows.size(), units, Money.ofMillionths(revenue));
    }

    Tally plus(Tally other) {
        return new Tally(rows + other.rows, units + other.units, revenue.add(other.revenue));
    }
}
