package org.pairlot.experiment.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A running SHA-256, written in the lower-case hexadecimal of {@code sha256sum}. */
public final class Sha256 {
    private final MessageDigest digest;

    public Sha256() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

    /** The hash of a text's UTF-8 bytes. */
    public static String of(String text) {
        return new Sha256().add(text.getBytes(UTF_8)).hex();
    }

    public Sha256 add(byte[] bytes) {
        digest.update(bytes);
        return this;
    }

    /** Adds the values as one line, separated by tabs. */
    public Sha256 addLine(Object... values) {
        for (int i = 0; i < values.length; i++) {
            add((values[i] + (i + 1 < values.length ? "\t" : "\n")).getBytes(UTF_8));
        }
        return this;
    }

    /** Ends the hash. */
    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
