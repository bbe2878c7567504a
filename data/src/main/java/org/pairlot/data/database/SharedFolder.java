package org.pairlot.data.database;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.pairlot.data.feedback.Feedback;

/**
 * An embedded database as the threads of one process share it. Opening H2 costs more than most transactions do, so the
 * process keeps its turn for a moment after the last one, unless another process is waiting.
 */
final class SharedFolder {
    private static final Duration LINGER = Duration.ofSeconds(2);
    private static final long POLL_MILLIS = 20;
    private static final Map<Path, SharedFolder> FOLDERS = new ConcurrentHashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FOLDERS.values().forEach(SharedFolder::endTurnAtExit)));
    }

    private final EmbeddedFile file;
    private final Lock writer = new ReentrantLock(true);

    /** Held while waiting for the turn. That can take minutes, and must not hold up the program's exit. */
    private final Object entrance = new Object();

    private final List<Thread> users = new ArrayList<>();
    private @Nullable Turn turn;
    private long idleSince;

    private SharedFolder(Path folder) {
        file = EmbeddedFile.in(folder);
    }

    static SharedFolder of(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return FOLDERS.computeIfAbsent(folder.toRealPath(), SharedFolder::new);
    }

    Lock writer() {
        return writer;
    }

    <T> T use(Feedback feedback, Engine.Work<T> work) throws IOException, SQLException {
        if (!reenter()) {
            synchronized (entrance) {
                if (!join()) {
                    begin(Turn.await(file, feedback));
                }
            }
        }
        try (Connection connection = file.connect()) {
            return work.apply(connection);
        } finally {
            leave();
        }
    }

    /** A thread that is inside already must not queue behind those who wait for it to leave. */
    private synchronized boolean reenter() {
        return users.contains(Thread.currentThread()) && users.add(Thread.currentThread());
    }

    /** Joins the present turn, or lets it end if it must and returns false. */
    private synchronized boolean join() throws IOException {
        while (turn != null) {
            if (turn.mayGoOn()) {
                return users.add(Thread.currentThread());
            } else if (users.isEmpty()) {
                endTurn();
            } else {
                pause();
            }
        }
        return false;
    }

    private synchronized void begin(Turn next) {
        turn = next;
        users.add(Thread.currentThread());
        var watcher = new Thread(() -> watch(next), "pairlot-database");
        watcher.setDaemon(true);
        watcher.start();
    }

    private synchronized void leave() {
        users.remove(Thread.currentThread());
        idleSince = System.nanoTime();
        notifyAll();
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized void watch(Turn watched) {
        while (turn == watched) {
            if (users.isEmpty() && (System.nanoTime() - idleSince > LINGER.toNanos() || !watched.mayGoOn())) {
                endTurn();
            } else {
                try {
                    pause();
                } catch (InterruptedIOException e) {
                    return;
                }
            }
        }
    }

    private synchronized void endTurnAtExit() {
        if (users.isEmpty()) {
            endTurn();
        }
    }

    private void endTurn() {
        if (turn != null) {
            turn.end();
            turn = null;
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers loop.
    private synchronized void pause() throws InterruptedIOException {
        try {
            wait(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for it was interrupted");
        }
    }
}
