package org.pairlot.reports.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairlot.reports.chart.Axis;
import org.pairlot.reports.chart.Chart;
import org.pairlot.reports.chart.Colour;
import org.pairlot.reports.chart.Drawing;
import org.pairlot.reports.chart.Point;
import org.pairlot.reports.format.Format;

class RenderingTest {
    private static final String MARKUP = "\"><img src=x>";

    @Test
    void usersTextStaysTextInEveryBlock() {
        Drawing chart = Chart.of(MARKUP, Axis.categories(MARKUP, List.of(MARKUP)), Axis.numbers(MARKUP, Format.MONEY))
                .bars(MARKUP, Colour.TEST, List.of(new Point(0, 2, MARKUP)))
                .ruleAtY(1, MARKUP)
                .draw();
        Document document = Document.titled(MARKUP)
                .subtitle(MARKUP)
                .verdict(Tone.GOOD, MARKUP, MARKUP)
                .heading(MARKUP)
                .paragraph(MARKUP)
                .note(Tone.BAD, MARKUP)
                .bullets(List.of(MARKUP))
                .figures(List.of(new Figure(MARKUP, MARKUP, MARKUP)))
                .table(Grid.titled(MARKUP)
                        .caption(MARKUP)
                        .text(MARKUP)
                        .row(MARKUP)
                        .build())
                .chart(chart, MARKUP)
                .gallery(MARKUP, MARKUP, List.of(chart))
                .build();

        assertThat(Html.page(document)).contains("&lt;img src=x&gt;").doesNotContain("\"><img");
    }

    @Test
    void theTerminalAlignsNumbersAndLeavesPageSectionsOut() {
        Document document = Document.untitled()
                .table(Grid.titled("Takings")
                        .text("Branch")
                        .number("Revenue", Format.MONEY)
                        .row("A\u001b", 1234.5)
                        .row("B", null)
                        .build())
                .includeOnPage(Document.untitled().paragraph("Only on the page").build())
                .build();

        assertThat(TerminalText.of(document)).isEqualTo("""
                Takings
                  Branch   Revenue
                  A?      1,234.50
                  B              –""");
    }

    @Test
    void halvesRoundAwayFromZeroAndZeroHasNoSign() {
        assertThat(Format.points(2).signed().of(0.02045)).isEqualTo("+2.05 points");
        assertThat(Format.percent(1).signed().of(-0.0001)).isEqualTo("0.0 %");
        assertThat(Format.MONEY.of(Double.POSITIVE_INFINITY)).isEqualTo("–");
    }

    @Test
    void anAxisCoversItsValuesInRoundSteps() {
        Drawing chart = Chart.of("", Axis.wholeNumbers(""), Axis.numbers("", Format.percent(2)))
                .line("", Colour.TEST, List.of(new Point(1, -0.012), new Point(2, Double.NaN), new Point(3, 0.037)))
                .draw();

        assertThat(chart.texts().stream().map(Drawing.Text::text).filter(text -> !text.isEmpty()))
                .containsExactly("-2 %", "-1 %", "0 %", "1 %", "2 %", "3 %", "4 %", "1", "2", "3");
    }
}
