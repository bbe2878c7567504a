package org.pairlot.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pairlot.data.table.ReadOptions.NONE;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ReadOptionsTest {
    @Test
    void givenOptionsOverrideRememberedOnesAndAYearIsNotRemembered() {
        ReadOptions remembered = ReadOptions.fromMap(
                Map.of("column.revenue", "Sales", "column.branch", "Shop", "decimal", "comma", "year", "2026"));

        assertThat(NONE.withColumn("units", "sales")
                        .with("decimal", ".")
                        .orElse(remembered)
                        .toMap())
                .isEqualTo(Map.of("column.units", "sales", "column.branch", "Shop", "decimal", "point"));
    }

    @Test
    void aWrongValueIsRefusedWithTheRightOnes() {
        assertThatThrownBy(() -> NONE.with("dates", "months")).hasMessageContaining("days or weeks or week-ends");
    }
}
