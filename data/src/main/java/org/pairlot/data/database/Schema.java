package org.pairlot.data.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.output.OutputFile;
import org.pairlot.solver.model.InvalidInputException;

/** The version of the tables. Starting Flyway is slow, so it runs only where the version is behind. */
final class Schema {
    /** The number of the last migration among this package's resources. */
    static final int VERSION = 3;

    static final String HISTORY_TABLE = "flyway_schema_history";

    private Schema() {}

    /** The database's version, or 0 where it has no tables yet. */
    static int versionOf(Connection connection) throws SQLException {
        try (ResultSet table = connection.getMetaData().getTables(null, connection.getSchema(), HISTORY_TABLE, null)) {
            if (!table.next()) {
                return 0;
            }
        }
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT max(CAST(version AS INT)) FROM " + HISTORY_TABLE)) {
            row.next();
            return row.getInt(1);
        }
    }

    static void refuseNewer(int version, String what) {
        if (version > VERSION) {
            throw new InvalidInputException(what + " was written by a newer Pairlot: its tables have version " + version
                    + ", and this program knows up to " + VERSION + ". Upgrade Pairlot. Nothing was changed.");
        }
    }

    static void backUpBeforeUpgrade(Connection connection, Path folder, Feedback feedback) {
        String time =
                DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).format(LocalDateTime.now(ZoneOffset.UTC));
        Path archive = folder.resolve("pairlot-before-upgrade-" + time + ".zip");
        OutputFile.write(archive, out -> ArchiveWriter.write(connection, Optional.empty(), out));
        feedback.notice("The database is being upgraded. A backup of it is in " + archive + ".");
    }

    static void migrate(String url, Map<String, String> settings, int version) {
        try {
            Flyway.configure(Schema.class.getClassLoader())
                    .jdbcProperties(settings)
                    .dataSource(url, settings.get("user"), settings.get("password"))
                    .locations("classpath:org/pairlot/data/database")
                    .target(Integer.toString(version))
                    .group(true)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new UncheckedIOException(
                    "The database's tables could not be set up: " + e.getMessage(), new IOException(e));
        }
    }
}
