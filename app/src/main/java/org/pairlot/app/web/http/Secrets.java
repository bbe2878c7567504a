package org.pairlot.app.web.http;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Unguessable names, and signatures that hold until the server stops. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String SIGNATURE = "HmacSHA256";

    private final SecretKeySpec key = new SecretKeySpec(randomBytes(32), SIGNATURE);

    static String randomName() {
        return HexFormat.of().formatHex(randomBytes(16));
    }

    /** Compares in a time that does not tell how much was right. */
    static boolean matches(String secret, @Nullable String given) {
        return given != null
                && MessageDigest.isEqual(
                        secret.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
    }

    /** A token for the forms of one page. Other sites can neither read nor make one. */
    String newFormToken() {
        return signed(randomName());
    }

    boolean isFormToken(String token) {
        int dot = token.indexOf('.');
        return dot > 0 && matches(signed(token.substring(0, dot)), token);
    }

    /** A signature over several parts, which differs wherever they are split differently. */
    String sign(Iterable<byte[]> parts) {
        try {
            Mac mac = Mac.getInstance(SIGNATURE);
            mac.init(key);
            for (byte[] part : parts) {
                mac.update((part.length + ":").getBytes(StandardCharsets.UTF_8));
                mac.update(part);
            }
            return HexFormat.of().formatHex(mac.doFinal());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private String signed(String name) {
        return name + "." + sign(List.of(name.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
