package in.lineclear.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;

/** SHA-256 of a text. */
public final class Digest {
    private Digest() {}

    public static byte[] of(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** Chance that depends on the words alone. The platform fixes the algorithm of {@link Random}, so it is the same everywhere. */
    public static Random random(String seed) {
        return new Random(ByteBuffer.wrap(of(seed)).getLong());
    }
}
