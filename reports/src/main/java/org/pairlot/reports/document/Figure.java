package org.pairlot.reports.document;

/** A labelled value, and perhaps a few words that explain it. */
public record Figure(String label, String value, String note) {
    public Figure(String label, String value) {
        this(label, value, "");
    }
}
