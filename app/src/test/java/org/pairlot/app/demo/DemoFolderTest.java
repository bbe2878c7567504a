package org.pairlot.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairlot.solver.model.InvalidInputException;

class DemoFolderTest {
    private static final List<String> NAMES = List.of("branches.csv");

    @TempDir
    Path folder;

    @Test
    void aSecondRunReplacesItsOwnFilesAndLeavesOthers() throws IOException {
        new DemoFolder(folder, NAMES).write("branches.csv", "first");
        Files.writeString(folder.resolve("notes.txt"), "mine");

        new DemoFolder(folder, NAMES).write("branches.csv", "second");

        assertThat(folder.resolve("branches.csv")).hasContent("second");
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void aTemplateThatWasEditedIsNotReplaced() throws IOException {
        new DemoFolder(folder, NAMES).write("branches.csv", "first");
        Files.writeString(folder.resolve("branches.csv"), "my own branches");

        assertThatThrownBy(() -> new DemoFolder(folder, NAMES))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("branches.csv");
        assertThat(folder.resolve("branches.csv")).hasContent("my own branches");
    }
}
