package in.lineclear.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** SHA-256. */
public final class Digest {
    private Digest() {}

    public static byte[] of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(of(bytes));
    }

    /** Of values written as one JSON array, with no spaces. */
    public static String hexOfAll(List<String> values) {
        return hex(JsonNodeFactory.instance
                .arrayNode()
                .addAll(values.stream().map(TextNode::valueOf).toList())
                .toString()
                .getBytes(UTF_8));
    }

    public static byte[] of(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** Chance that depends on the words alone. The platform fixes the algorithm of {@link Random}, so it is the same everywhere. */
    public static Random random(String seed) {
        return new Random(ByteBuffer.wrap(of(seed)).getLong());
    }
}
