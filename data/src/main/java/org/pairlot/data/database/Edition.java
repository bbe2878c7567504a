package org.pairlot.data.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One state of an embedded database: a numbered H2 file that is never written to. The highest number is in force. */
record Edition(Path folder, long number) {
    static final String ENDING = ".mv.db";

    private static final Pattern FILE_NAME = Pattern.compile("pairlot-([1-9][0-9]{0,17})\\.mv\\.db");

    /** Opening H2 costs more than most queries do, so a spare connection keeps the file that was read last open. */
    private record Spare(String file, Connection connection) {}

    private static @Nullable Spare spare;

    static Optional<Edition> latest(Path folder) throws IOException {
        return all(folder).stream().max(Comparator.comparingLong(Edition::number));
    }

    /** With retry:, a thread that is interrupted does not close the file for all others. */
    static String url(Path withoutEnding) {
        return "jdbc:h2:retry:" + withoutEnding + ";DATABASE_TO_LOWER=TRUE;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";
    }

    Path file() {
        return folder.resolve(name() + ENDING);
    }

    /** For reading only. */
    Connection connect() throws IOException, SQLException {
        synchronized (Edition.class) {
            var attributes = Files.readAttributes(file(), BasicFileAttributes.class);
            String identity = file() + " " + attributes.fileKey() + " " + attributes.lastModifiedTime();
            if (spare == null || !spare.file().equals(identity)) {
                closeSpare();
                spare = new Spare(identity, requireStamp(open()));
            }
            return open();
        }
    }

    /** Writes this edition's name into the database, as the last change before it is published. */
    void stamp(Connection connection) throws SQLException {
        Engine.execute(connection, "COMMENT ON SCHEMA public IS '" + name() + "'");
    }

    void deleteOlder() throws IOException {
        for (Edition other : all(folder)) {
            if (other.number < number) {
                // Windows refuses while a reader has it open. Then the next change deletes it.
                other.file().toFile().delete();
            }
        }
    }

    private static void closeSpare() throws SQLException {
        Spare old = spare;
        spare = null;
        if (old != null) {
            old.connection().close();
        }
    }

    /** H2 opens a damaged file at some earlier state without a word. That state lacks the stamp. */
    private Connection requireStamp(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet stamp = statement.executeQuery(
                        "SELECT remarks FROM information_schema.schemata WHERE schema_name = 'public'")) {
            if (stamp.next() && name().equals(stamp.getString(1))) {
                return connection;
            }
            throw new SQLException(name() + ENDING + " is damaged or was renamed. Restore a backup into a new folder.");
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private Connection open() throws SQLException {
        return DriverManager.getConnection(url(folder.resolve(name())) + ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE");
    }

    private String name() {
        return "pairlot-" + number;
    }

    private static List<Edition> all(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> FILE_NAME.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(name -> new Edition(folder, Long.parseLong(name.group(1))))
                    .toList();
        }
    }
}
