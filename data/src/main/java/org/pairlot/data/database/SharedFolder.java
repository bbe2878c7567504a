package org.pairlot.data.database;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.pairlot.data.feedback.Feedback;

/** An embedded database as the threads of one process share it: the first in takes the lock, the last out frees it. */
final class SharedFolder {
    private static final Map<Path, SharedFolder> FOLDERS = new ConcurrentHashMap<>();

    private final EmbeddedFile file;
    private final Lock writer = new ReentrantLock(true);
    private final List<Thread> users = new ArrayList<>();
    private @Nullable FolderLock turn;

    /** When this process last changed the file. If nobody has since, its version needs no new check. */
    private @Nullable FileTime leftAt;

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
        enter(feedback);
        try (Connection connection = file.connect()) {
            return work.apply(connection);
        } finally {
            leave();
        }
    }

    private synchronized void enter(Feedback feedback) throws IOException, SQLException {
        try {
            while (turn != null && !users.contains(Thread.currentThread()) && turn.isWantedElsewhere()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait for it was interrupted");
        }
        if (turn == null) {
            turn = takeTurn(feedback);
        }
        users.add(Thread.currentThread());
    }

    private FolderLock takeTurn(Feedback feedback) throws IOException, SQLException {
        FolderLock lock = FolderLock.await(file.folder(), feedback);
        try {
            if (leftAt == null || !leftAt.equals(lastChange())) {
                file.bringUpToDate(feedback);
            }
            return lock;
        } catch (IOException | SQLException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private synchronized void leave() throws IOException {
        users.remove(Thread.currentThread());
        if (users.isEmpty()) {
            FolderLock ended = Objects.requireNonNull(turn);
            turn = null;
            notifyAll();
            try (ended) {
                leftAt = lastChange();
            }
        }
    }

    private @Nullable FileTime lastChange() throws IOException {
        return Files.exists(file.path()) ? Files.getLastModifiedTime(file.path()) : null;
    }
}
