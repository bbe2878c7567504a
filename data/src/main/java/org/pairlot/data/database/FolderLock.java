package org.pairlot.data.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.pairlot.data.feedback.Feedback;

/** The right to change an embedded database. The operating system takes it back if the process dies. */
final class FolderLock implements Closeable {
    private static final long POLL_MILLIS = 10;
    private static final Duration NOTICE_AFTER = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** A file's lock belongs to the whole process, so its threads queue here first. */
    private static final Lock THREADS = new ReentrantLock(true);

    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    @SuppressWarnings("LockNotBeforeTry") // Held until close().
    static FolderLock await(Path folder, Feedback feedback) throws IOException {
        THREADS.lock();
        FileChannel channel = null;
        try {
            channel = FileChannel.open(folder.resolve("pairlot.lock"), CREATE, WRITE);
            lock(channel, feedback);
            return new FolderLock(channel);
        } catch (IOException | RuntimeException e) {
            try (Closeable opened = channel) {
                throw e;
            } finally {
                THREADS.unlock();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            THREADS.unlock();
        }
    }

    private static void lock(FileChannel channel, Feedback feedback) throws IOException {
        long began = System.nanoTime();
        boolean told = false;
        while (channel.tryLock() == null) {
            long waited = System.nanoTime() - began;
            if (waited > PATIENCE.toNanos()) {
                throw new IOException("another Pairlot command has been changing it for " + PATIENCE.toMinutes()
                        + " minutes. Try again when that one has ended.");
            }
            if (!told && waited > NOTICE_AFTER.toNanos()) {
                feedback.notice("Waiting for another Pairlot command that is changing the database.");
                told = true;
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the wait for it was interrupted");
            }
        }
    }
}
