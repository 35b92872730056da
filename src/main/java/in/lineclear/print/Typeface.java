package in.lineclear.print;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One font file. PDFBox shapes Indian scripts wrongly and says nothing, so Java's own text layout places the glyphs. */
final class Typeface {
    /** Glyph positions are in thousandths of the type size. */
    static final float EM = 1000;

    private static final List<String> SCRIPTS = List.of(
            "",
            "Devanagari",
            "Bengali",
            "Gujarati",
            "Gurmukhi",
            "Kannada",
            "Malayalam",
            "Oriya",
            "Tamil",
            "Telugu",
            "OlChiki",
            "MeeteiMayek",
            "Arabic");
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    static {
        needNoSystemFonts();
    }

    private static final Map<String, Typeface> LOADED = new ConcurrentHashMap<>();

    private final byte[] file;
    private final Font font;
    private final boolean rightToLeft;

    private Typeface(String name) {
        rightToLeft = name.contains("Arabic");
        try (InputStream in = requireNonNull(
                Typeface.class.getResourceAsStream("/META-INF/resources/ui/fonts/" + name + ".ttf"), name)) {
            file = in.readAllBytes();
            font = Font.createFont(Font.TRUETYPE_FONT, open()).deriveFont(EM);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The font " + name + " cannot be read", e);
        }
    }

    /** The face made for the character's script or, failing that, any that has it. */
    static Optional<Typeface> having(int character, boolean bold) {
        String script = Character.UnicodeScript.of(character).name().replace("_", "");
        return Stream.concat(SCRIPTS.stream().filter(script::equalsIgnoreCase), SCRIPTS.stream())
                .map(family -> LOADED.computeIfAbsent(
                        "NotoSans" + family + (bold ? "_700Bold" : "_400Regular"), Typeface::new))
                .filter(face -> face.has(character))
                .findFirst();
    }

    boolean runsRightToLeft() {
        return rightToLeft;
    }

    boolean has(int character) {
        return font.canDisplay(character);
    }

    GlyphVector shape(String words) {
        return font.layoutGlyphVector(
                EXACT,
                words.toCharArray(),
                0,
                words.length(),
                rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
    }

    InputStream open() {
        return new ByteArrayInputStream(file);
    }

    /** On a Linux server with no fonts installed, Java will load none at all unless it is given a configuration. */
    private static void needNoSystemFonts() {
        if (!System.getProperty("os.name").equals("Linux") || System.getProperty("sun.awt.fontconfig") != null) {
            return;
        }
        try {
            Path settings = Files.writeString(
                    Files.createTempFile("lineclear-fonts", ".properties"), "version=1\nsequence.allfonts=default\n");
            settings.toFile().deleteOnExit();
            System.setProperty("sun.awt.fontconfig", settings.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
