package org.pairlot.data.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.time.Duration;
import org.pairlot.data.feedback.Feedback;

/**
 * One process's turn at an embedded database. The operating system ends it if the process dies.
 *
 * <p>Two bytes of a file are locked. One is the turn itself. The other is held while waiting for it, which tells a busy
 * server to let go, and keeps that server from taking the next turn too.
 */
final class FolderLock implements Closeable {
    private static final long TURN = 0;
    private static final long QUEUE = 1;
    private static final long POLL_MILLIS = 3;
    private static final Duration NOTICE_AFTER = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    static FolderLock await(Path folder, Feedback feedback) throws IOException {
        var lock = new FolderLock(FileChannel.open(folder.resolve("pairlot.lock"), CREATE, WRITE));
        try {
            FileLock queue = lock.await(QUEUE, feedback);
            lock.await(TURN, feedback);
            queue.release();
            return lock;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    boolean isWantedElsewhere() throws IOException {
        try (FileLock queue = channel.tryLock(QUEUE, 1, false)) {
            return queue == null;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private FileLock await(long position, Feedback feedback) throws IOException {
        long began = System.nanoTime();
        boolean told = false;
        FileLock lock;
        while ((lock = channel.tryLock(position, 1, false)) == null) {
            long waited = System.nanoTime() - began;
            if (waited > PATIENCE.toNanos()) {
                throw new IOException("another Pairlot command has held it for " + PATIENCE.toMinutes()
                        + " minutes. Try again when that one has ended.");
            }
            if (!told && waited > NOTICE_AFTER.toNanos()) {
                feedback.notice("Waiting for another Pairlot command that is using the database.");
                told = true;
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the wait for it was interrupted");
            }
        }
        return lock;
    }
}
