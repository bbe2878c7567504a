package org.pairlot.data.feedback;

/** The progress of one task. Closing it ends the display. */
public interface Progress extends AutoCloseable {
    Progress UNSEEN = new Progress() {
        @Override
        public void advanceTo(long done) {}

        @Override
        public void detail(String text) {}

        @Override
        public void close() {}
    };

    void advanceTo(long done);

    /** Replaces the short text beside the bar, such as the profit and gap reached so far. */
    void detail(String text);

    @Override
    void close();
}
