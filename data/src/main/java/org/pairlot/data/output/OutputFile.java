package org.pairlot.data.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.pairlot.solver.model.InvalidInputException;

/** Writes a file so that it appears whole or not at all: a draft beside it is synced, then renamed over it. */
public final class OutputFile {
    /** Writes a file's bytes. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    public static void writeText(Path target, String text) {
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Creates missing folders. If anything fails, an earlier file of that name stays as it was. */
    public static void write(Path target, Content content) {
        check(target);
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A pipe or a device cannot be replaced, only written to.
                stream(target, content);
            } else {
                replace(Files.exists(target) ? target.toRealPath() : target.toAbsolutePath(), content);
            }
        } catch (AccessDeniedException | FileAlreadyExistsException | NoSuchFileException e) {
            throw refused(target, "its folder cannot be written to");
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write " + target + ": " + e.getMessage(), e);
        }
    }

    /** Refuses a target that cannot be written. Call it before long work, or before anything is stored. */
    public static void check(Path target) {
        if (Files.isDirectory(target)) {
            throw refused(target, "it is a folder");
        }
        if (Files.exists(target)) {
            if (!Files.isWritable(target)) {
                throw refused(target, "it is write-protected");
            }
            return;
        }
        Path folder = target.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw refused(target, "its folder cannot be written to");
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Not createTempFile, whose files only their owner may read.
        Path draft = Files.createFile(folder.resolve(
                ".pairlot-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part"));
        try {
            keepPermissions(target, draft);
            stream(draft, content);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void stream(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static void keepPermissions(Path earlier, Path draft) throws IOException {
        if (Files.exists(earlier) && Files.getFileAttributeView(earlier, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(earlier));
        }
    }

    private static InvalidInputException refused(Path target, String why) {
        return new InvalidInputException("Cannot write " + target + ": " + why + ". Name another file.");
    }
}
