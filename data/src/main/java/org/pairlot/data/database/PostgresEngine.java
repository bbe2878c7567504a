package org.pairlot.data.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.solver.model.InvalidInputException;

/** A PostgreSQL schema that a team shares. */
final class PostgresEngine implements Engine {
    /** The driver logs a URL that it cannot parse, password and all. The field keeps the silenced logger alive. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final String url;
    private final Map<String, String> settings = new HashMap<>();
    private final String description;
    private final Feedback feedback;

    PostgresEngine(String url, Map<String, String> environment, Feedback feedback) {
        DRIVER_LOG.setLevel(Level.OFF);
        this.feedback = feedback;
        this.description = url.replaceFirst("(?s)[?&;].*", "");
        if (url.replaceFirst("(?s)\\?.*", "").matches("(?s).*[@&;=].*") || !isWellFormed(url)) {
            throw new InvalidInputException("--db: write the URL as jdbc:postgresql://HOST:PORT/DATABASE?user=NAME,"
                    + " and put the password into PAIRLOT_DB_PASSWORD.");
        }
        this.url = url;
        // What the URL says takes precedence over these.
        settings.put("ApplicationName", "Pairlot");
        settings.put("reWriteBatchedInserts", "true");
        firstOf(environment, "PAIRLOT_DB_USER", "PGUSER").ifPresent(user -> settings.put("user", user));
        firstOf(environment, "PAIRLOT_DB_PASSWORD", "PGPASSWORD")
                .ifPresent(password -> settings.put("password", password));
        if (url.matches("(?s).*[?&]password=.*")) {
            feedback.notice("Others on this computer can see a password in --db. Put it into PAIRLOT_DB_PASSWORD.");
        }
    }

    private static boolean isWellFormed(String url) {
        try {
            return DriverManager.getDriver(url) != null;
        } catch (SQLException e) {
            return false;
        }
    }

    private static Optional<String> firstOf(Map<String, String> environment, String own, String standard) {
        return Optional.ofNullable(environment.getOrDefault(own, environment.get(standard)));
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public <T> T read(Work<T> work) throws SQLException {
        try (Connection connection = connect()) {
            return Engine.inTransaction(connection, Connection.TRANSACTION_REPEATABLE_READ, work);
        }
    }

    @Override
    public <T> T write(Work<T> work) throws SQLException {
        try (Connection connection = connect()) {
            return Engine.inTransaction(connection, Connection.TRANSACTION_READ_COMMITTED, open -> {
                Engine.execute(open, "SELECT pg_advisory_xact_lock(hashtext('pairlot.' || current_schema()))");
                Engine.execute(
                        open,
                        "SELECT set_config('synchronous_commit', 'on', true)"
                                + " WHERE current_setting('synchronous_commit') = 'off'");
                return work.apply(open);
            });
        }
    }

    private Connection connect() throws SQLException {
        var properties = new Properties();
        properties.putAll(settings);
        Connection connection = DriverManager.getConnection(url, properties);
        try {
            bringUpToDate(connection);
            return connection;
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    private void bringUpToDate(Connection connection) throws SQLException {
        if (connection.getSchema() == null) {
            throw new InvalidInputException("--db: " + description + " has no such schema, or this user may not use it."
                    + " Create the schema that currentSchema names.");
        }
        int version = Schema.versionOf(connection);
        Schema.refuseNewer(version, "The database " + description);
        if (version == Schema.VERSION) {
            return;
        }
        if (version > 0) {
            Engine.inTransaction(connection, Connection.TRANSACTION_REPEATABLE_READ, open -> {
                Schema.backUpBeforeUpgrade(open, Path.of("").toAbsolutePath(), feedback);
                return version;
            });
        }
        Schema.migrate(url, settings, Schema.VERSION);
    }

    @Override
    public String description() {
        return description;
    }
}
