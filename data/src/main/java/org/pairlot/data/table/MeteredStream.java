package org.pairlot.data.table;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that pass, and refuses the file once they exceed a limit. */
final class MeteredStream extends InputStream {
    private final InputStream in;
    private final long limit;
    private final String file;
    private final String verb;
    private long count;

    MeteredStream(InputStream in, long limit, String file, String verb) {
        this.in = in;
        this.limit = limit;
        this.file = file;
        this.verb = verb;
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        add(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        add(Math.max(0, read));
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void add(int bytes) {
        count += bytes;
        if (count > limit) {
            throw Limits.tooLarge(file, verb, limit);
        }
    }
}
