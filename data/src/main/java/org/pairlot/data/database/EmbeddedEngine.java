package org.pairlot.data.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.solver.model.InvalidInputException;

/** H2 in a folder. It opens no socket: processes take turns at the file. */
final class EmbeddedEngine implements Engine {
    private final Path folder;
    private final Feedback feedback;

    EmbeddedEngine(String location, Feedback feedback) {
        this.folder = Path.of(location).toAbsolutePath().normalize();
        this.feedback = feedback;
        if (folder.toString().contains(";")) {
            throw new InvalidInputException("--db: the path " + folder
                    + " holds a semicolon, which the embedded database cannot work with. Choose another folder.");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException("--db: " + folder + " is a file. Name the folder of the database.");
        }
    }

    @Override
    public boolean exists() {
        return Files.exists(EmbeddedFile.in(folder).path());
    }

    @Override
    public <T> T read(Work<T> work) throws SQLException {
        try {
            // In H2 this level is one snapshot of all tables, and blocks nobody.
            return SharedFolder.of(folder)
                    .use(
                            feedback,
                            connection -> Engine.inTransaction(connection, Connection.TRANSACTION_SERIALIZABLE, work));
        } catch (IOException e) {
            throw new SQLException(e);
        }
    }

    @Override
    public <T> T write(Work<T> work) throws SQLException {
        try {
            SharedFolder shared = SharedFolder.of(folder);
            shared.writer().lock();
            try {
                return shared.use(feedback, connection -> durably(connection, work));
            } finally {
                shared.writer().unlock();
            }
        } catch (IOException e) {
            throw new SQLException(e);
        }
    }

    private static <T> T durably(Connection connection, Work<T> work) throws SQLException {
        T result = Engine.inTransaction(connection, Connection.TRANSACTION_READ_COMMITTED, work);
        EmbeddedFile.sync(connection);
        return result;
    }

    @Override
    public String description() {
        return folder.toString();
    }
}
