package org.pairlot.data.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairlot.data.feedback.Feedback;

/** The time for which this process has an embedded database locked and open. */
final class Turn {
    private final EmbeddedFile file;
    private final FolderLock lock;
    private final @Nullable Object identity;
    private final Connection keepsItOpen;

    private Turn(EmbeddedFile file, FolderLock lock) throws IOException, SQLException {
        this.file = file;
        this.lock = lock;
        this.identity = identityOf(file);
        this.keepsItOpen = file.connect();
    }

    static Turn await(EmbeddedFile file, Feedback feedback) throws IOException, SQLException {
        FolderLock lock = FolderLock.await(file.folder(), feedback);
        try {
            file.bringUpToDate(feedback);
            return new Turn(file, lock);
        } catch (IOException | SQLException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** False once another process waits, or the file was deleted or replaced. */
    boolean mayGoOn() {
        try {
            return !lock.isWantedElsewhere() && Objects.equals(identity, identityOf(file));
        } catch (IOException e) {
            return false;
        }
    }

    void end() {
        try (lock) {
            keepsItOpen.close();
        } catch (IOException | SQLException e) {
            // Closing only tidies the file: each change was on disk before it was acknowledged.
        }
    }

    private static @Nullable Object identityOf(EmbeddedFile file) throws IOException {
        return Files.readAttributes(file.path(), BasicFileAttributes.class).fileKey();
    }
}
