package org.pairlot.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.solver.model.InvalidInputException;

/** Tells a file's format by its first bytes, never by its name. */
final class FileFormats {
    private static final String ZIP = "PK\003\004";
    private static final String OLD_OFFICE = "\320\317\021\340";

    private FileFormats() {}

    /** The ways in which the file might hold a table. */
    static List<RowSource> candidates(Source source, ReadOptions options, Feedback feedback) throws IOException {
        if (source.size() > Limits.FILE_BYTES) {
            throw Limits.tooLarge(source.name(), "it holds", Limits.FILE_BYTES);
        }
        String start;
        try (InputStream in = source.open()) {
            start = new String(in.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1);
        }
        if (start.equals(ZIP)) {
            return WorkbookRows.sheetsOf(source);
        }
        if (start.equals(OLD_OFFICE)) {
            throw new InvalidInputException(source.name() + " is an old .xls workbook, or one with a password."
                    + " Save it as .xlsx without a password, or as CSV.");
        }
        return DelimitedRows.candidates(TextFile.of(source, options, feedback));
    }
}
