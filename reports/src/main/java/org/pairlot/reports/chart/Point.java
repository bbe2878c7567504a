package org.pairlot.reports.chart;

/** A point of a series. Hovering it shows its label. A line breaks where {@code y} is NaN. */
public record Point(double x, double y, String label) {
    public Point(double x, double y) {
        this(x, y, "");
    }

    boolean isKnown() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
