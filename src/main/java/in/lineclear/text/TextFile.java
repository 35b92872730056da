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

/** Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. */
public final class TextFile {
    private static final int LARGEST_BYTES = 2_000_000;

    private TextFile() {}

    public static String read(Path file) {
        String name = file.toString();
        if (!Files.exists(file)) {
            throw new InputFault(name, 0, text("fault.no-file"));
        }
        if (Files.isDirectory(file)) {
            throw new InputFault(name, 0, text("fault.folder"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new InputFault(name, 0, text("fault.too-large", "limit", LARGEST_BYTES / 1_000_000));
            }
            return decode(name, bytes);
        } catch (IOException e) {
            throw new InputFault(name, 0, text("fault.unreadable", "cause", e));
        }
    }

    public static String decode(String name, byte[] bytes) {
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean broken = charsetOf(bytes)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), out, true)
                .isError();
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
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0;
        return bigEndian ? StandardCharsets.UTF_16BE : UTF_8;
    }
}
