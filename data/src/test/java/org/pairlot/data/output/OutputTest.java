package org.pairlot.data.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairlot.solver.model.InvalidInputException;

class OutputTest {
    private static final Sheet SHEET = new Sheet(
            "Sales: 2026/27",
            List.of("@name", "value"),
            List.of(List.of("=1+1", -2), Arrays.asList("0042", null), List.of("a,b", new BigDecimal("1E+3"))));

    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("supply.csv"), "earlier");

        assertThatThrownBy(() -> OutputFile.write(target, out -> {
                    out.write(new byte[1 << 20]);
                    assertThat(target).hasContent("earlier");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("supply.csv", "No space left");
        assertThat(folder.toFile().list()).containsExactly("supply.csv");
        assertThat(target).hasContent("earlier");
    }

    @Test
    void missingFoldersAreMadeButAFolderIsNoTarget() {
        OutputFile.writeText(folder.resolve("a/b/report.html"), "text");

        assertThat(folder.resolve("a/b/report.html")).hasContent("text");
        assertThatThrownBy(() -> OutputFile.check(folder)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void textThatLooksLikeAFormulaIsGuardedInCsvButANegativeNumberIsNot() throws IOException {
        var out = new ByteArrayOutputStream();
        Sheets.csv(SHEET, out);

        assertThat(out.toString(UTF_8)).isEqualTo("'@name,value\n'=1+1,-2\n0042,\n\"a,b\",1000\n");
    }

    @Test
    void aWorkbookKeepsTextAsTextUnderSheetNamesThatExcelAllows() throws IOException {
        var out = new ByteArrayOutputStream();
        Sheets.workbook(List.of(SHEET, SHEET), out);

        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(workbook.getSheets().map(sheet -> sheet.getName()))
                    .containsExactly("Sales  2026 27", "Sales  2026 27 2");
            assertThat(workbook.getFirstSheet().read().get(1).stream().map(Cell::getType))
                    .containsExactly(CellType.STRING, CellType.NUMBER);
        }
    }
}
