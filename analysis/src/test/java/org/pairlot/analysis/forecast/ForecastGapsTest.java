package org.pairlot.analysis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairlot.analysis.forecast.ForecastGaps.Line;

class ForecastGapsTest {
    /** The last two tables of Kießling, Kurz and Rambau. */
    private static final Path PAPER = Path.of("../examples/paper/predicted-realized.csv");

    @Test
    void thePapersProfitFellShortBy17Percent() throws IOException {
        ForecastGaps profit = paperColumns(2);

        assertThat(profit.lines().get(0).gap()).isCloseTo(-0.3965, within(5e-5));
        assertThat(profit.meanGap()).isCloseTo(-0.1742, within(5e-5));
        assertThat(profit.standardDeviation()).isCloseTo(0.2388, within(5e-5));
    }

    @Test
    void thePapersUnitsFellShortBy3Percent() throws IOException {
        ForecastGaps units = paperColumns(4);

        assertThat(units.meanGap()).isCloseTo(-0.0267, within(5e-5));
        assertThat(units.standardDeviation()).isCloseTo(0.1133, within(5e-5));
    }

    @Test
    void aLargerLossThanPredictedIsANegativeGapAndNoForecastIsNone() {
        ForecastGaps gaps = ForecastGaps.of(List.of(new Line(null, "loss", -100, -150), new Line(null, "none", 0, 5)));

        assertThat(gaps.meanGap()).isEqualTo(-0.5);
        assertThat(gaps.standardDeviation()).isNaN();
    }

    private static ForecastGaps paperColumns(int predicted) throws IOException {
        return ForecastGaps.of(Files.readAllLines(PAPER).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(cells -> new Line(
                        cells[0],
                        cells[1],
                        Double.parseDouble(cells[predicted]),
                        Double.parseDouble(cells[predicted + 1])))
                .toList());
    }
}
