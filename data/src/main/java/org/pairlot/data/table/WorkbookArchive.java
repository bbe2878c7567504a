package org.pairlot.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.text.Words;

/** Unpacks a workbook once without keeping anything, to see that it is intact and will fit in memory. */
final class WorkbookArchive {
    /** The bytes of "row>", which end each row of a sheet. */
    private static final int ROW_END = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';

    /** The bytes that start a cell's address. Four letters after them would make the library reserve a row of millions. */
    private static final int CELL_ADDRESS = (' ' << 24) | ('r' << 16) | ('=' << 8) | '"';

    private final String file;
    private final long limit;
    private final byte[] buffer = new byte[1 << 16];
    private long unpacked;

    private WorkbookArchive(Source source) throws IOException {
        file = source.name();
        limit = Limits.unpacked(source.size());
    }

    /** Returns the number of rows in the longest sheet. */
    static long check(Source source) throws IOException {
        var archive = new WorkbookArchive(source);
        try (ZipFile zip = open(source)) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (zip.getEntry("[Content_Types].xml") == null
                    || parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new InvalidInputException(source.name() + " is an archive, but no xlsx workbook."
                        + " Unpack it, or save the table as xlsx or CSV.");
            }
            if (parts.size() > Limits.WORKBOOK_PARTS) {
                throw new InvalidInputException(source.name() + " has more than the limit of "
                        + Words.grouped(Limits.WORKBOOK_PARTS) + " parts. Save the table in a workbook of its own.");
            }
            long rows = 0;
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    rows = Math.max(rows, archive.countRows(part, in));
                }
            }
            return rows;
        }
    }

    private static boolean areLetters(int fourBytes) {
        return IntStream.of(0, 8, 16, 24).allMatch(shift -> Character.isLetter((fourBytes >> shift) & 0xFF));
    }

    private static ZipFile open(Source source) throws IOException {
        Optional<Path> path = source.path();
        if (path.isPresent()) {
            return ZipFile.builder().setPath(path.get()).get();
        }
        try (InputStream in = source.open()) {
            return ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(in.readAllBytes()))
                    .get();
        }
    }

    /** Sheets are streamed row by row, and all other parts are held whole: so it is what lies between rows that counts. */
    private long countRows(ZipArchiveEntry part, InputStream in) throws IOException {
        long mostHeld = part.getName().contains("worksheets/") ? Limits.WORKBOOK_ROW_BYTES : Limits.WORKBOOK_TEXT_BYTES;
        var checksum = new CRC32();
        long rows = 0;
        long held = 0;
        long lastBytes = 0;
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            checksum.update(buffer, 0, length);
            for (int i = 0; i < length; i++) {
                lastBytes = (lastBytes << 8) | (buffer[i] & 0xFF);
                held = (int) lastBytes == ROW_END ? 0 : held + 1;
                if ((int) (lastBytes >>> 32) == CELL_ADDRESS && areLetters((int) lastBytes)) {
                    throw new IOException("a cell lies beyond the last column");
                }
                rows += held == 0 ? 1 : 0;
            }
            unpacked += length;
            if (unpacked > limit) {
                throw Limits.tooLarge(file, "it unpacks to", limit);
            }
            if (held > mostHeld) {
                throw Limits.tooLarge(file, "one row, or the workbook's texts, take", mostHeld);
            }
        }
        if (checksum.getValue() != part.getCrc()) {
            throw new IOException("a checksum is wrong");
        }
        return rows;
    }
}
