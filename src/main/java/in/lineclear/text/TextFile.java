package in.lineclear.text;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
public final class TextFile {
    private static final int LARGEST_BYTES = 2_000_000;

    private TextFile() {}

    public static String read(Path file) {
        return decode(file.toString(), bytes(file, LARGEST_BYTES));
    }

    /** Refuses a larger file without reading the rest of it. */
    public static byte[] bytes(Path file, int largest) {
        String name = file.toString();
        if (!Files.exists(file)) {
            throw new InputFault(name, 0, text("fault.no-file"));
        }
        if (Files.isDirectory(file)) {
            throw new InputFault(name, 0, text("fault.folder"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(largest + 1);
            if (bytes.length > largest) {
                throw new InputFault(name, 0, text("fault.too-large", "limit", largest / 1_000_000));
            }
            return bytes;
        } catch (IOException e) {
            throw new InputFault(name, 0, text("fault.unreadable", "cause", e));
        }
    }

    /**
     * Also takes Windows-1252, in which Word and Excel save text unless told otherwise. A file that is mostly good UTF-8
     * is damaged UTF-8, and is refused.
     */
    public static String decodeAsSaved(String name, byte[] bytes) {
        boolean western = charsetOf(bytes).equals(UTF_8)
                && new String(bytes, UTF_8)
                                .chars()
                                .filter(letter -> letter > 0x7F)
                                .mapToLong(letter -> letter == 0xFFFD ? 1 : -1)
                                .sum()
                        > 0;
        return decode(name, bytes, western ? Charset.forName("windows-1252") : charsetOf(bytes));
    }

    public static String decode(String name, byte[] bytes) {
        return decode(name, bytes, charsetOf(bytes));
    }

    private static String decode(String name, byte[] bytes, Charset charset) {
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
        String read = out.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (broken) {
            throw new InputFault(name, (int) read.chars().filter(c -> c == '\n').count() + 1, text("fault.encoding"));
        }
        return read.replace("\uFEFF", "");
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                || bytes[1] == 0
                || (bytes[1] == 9 && holdsAZero(bytes))) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0;
        return bigEndian ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /** Hindi in UTF-16 begins with no zero byte, but has one in every space. */
    private static boolean holdsAZero(byte[] bytes) {
        return IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 0);
    }
}
