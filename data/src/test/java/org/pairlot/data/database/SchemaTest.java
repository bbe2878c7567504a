package org.pairlot.data.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.solver.model.InvalidInputException;

class SchemaTest {
    @Test
    void theVersionIsTheNumberOfMigrations() throws IOException {
        try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/org/pairlot/data/database"))) {
            assertThat(migrations).hasSize(Schema.VERSION);
        }
    }

    @Test
    void everyTableNamesItsStudySoThatBackupsCoverIt(@TempDir Path folder) throws IOException, SQLException {
        try (var copy = new WorkingCopy(folder, Optional.empty())) {
            copy.migrateTo(Schema.VERSION);
            List<TableShape> tables = TableShape.all(copy.connection());
            assertThat(tables.get(0).name()).isEqualTo("study");
            assertThat(tables).allSatisfy(table -> assertThat(table.columns()).containsKey("study"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ann:hunter2@localhost/pairlot",
                "jdbc:postgresql://ann:hunter2@localhost/pairlot",
                "jdbc:postgresql://localhost:port/pairlot?password=hunter2",
                "jdbc:postgresql://localhost/pairlot;password=hunter2",
                "jdbc:h2:mem:hunter2"
            })
    void aRefusedLocationIsNotRepeated(String location) {
        assertThatThrownBy(() -> Database.at(location, Feedback.SILENT))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aDatabaseIsNamedWithoutItsPassword() {
        assertThat(Database.at("jdbc:postgresql://localhost/pairlot?user=ann&password=hunter2", Feedback.SILENT))
                .hasToString("jdbc:postgresql://localhost/pairlot");
    }
}
