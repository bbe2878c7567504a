package org.pairlot.data.database;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.pairlot.data.feedback.Feedback;

/** An H2 database in one file. Its user must hold the folder's lock. */
record EmbeddedFile(Path folder, String name) {
    private static final String SETTINGS = ";DATABASE_TO_LOWER=TRUE;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";

    static EmbeddedFile in(Path folder) {
        return new EmbeddedFile(folder, "pairlot");
    }

    Path path() {
        return folder.resolve(name + ".mv.db");
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url() + ";IFEXISTS=TRUE");
    }

    /** Creates or upgrades the tables. A file that is too new is only read, so it keeps its every byte. */
    void bringUpToDate(Feedback feedback) throws IOException, SQLException {
        if (Files.exists(path())) {
            try (Connection connection = DriverManager.getConnection(url() + ";ACCESS_MODE_DATA=r")) {
                int version = Schema.versionOf(connection);
                Schema.refuseNewer(version, "The database " + folder);
                if (version == Schema.VERSION) {
                    return;
                }
                Schema.backUpBeforeUpgrade(connection, folder, feedback);
            }
        }
        migrateTo(Schema.VERSION);
    }

    /** H2 cannot roll a migration back, so a copy is migrated and then takes the file's place. */
    void migrateTo(int version) throws IOException, SQLException {
        var copy = new EmbeddedFile(folder, "upgrade");
        Files.deleteIfExists(copy.path());
        try {
            if (Files.exists(path())) {
                Files.copy(path(), copy.path());
            }
            try (Connection keepsItOpen = DriverManager.getConnection(copy.url())) {
                Schema.migrate(copy.url(), Map.of(), version);
                sync(keepsItOpen);
            }
            Files.move(copy.path(), path(), ATOMIC_MOVE);
            syncFolder();
        } finally {
            Files.deleteIfExists(copy.path());
        }
    }

    /** Without this, H2 keeps a commit in memory for a while. */
    static void sync(Connection connection) throws SQLException {
        Engine.execute(connection, "CHECKPOINT SYNC");
    }

    private void syncFolder() throws IOException {
        // Windows cannot open a folder, and has no need to.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(folder, StandardOpenOption.READ)) {
                entries.force(true);
            }
        }
    }

    private String url() {
        return "jdbc:h2:file:" + folder.resolve(name) + SETTINGS;
    }
}
