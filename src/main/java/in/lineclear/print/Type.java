package in.lineclear.print;

import static java.util.stream.Collectors.joining;

import in.lineclear.text.NotAllowed;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** A size, weight and colour of lettering. It measures words and breaks them into lines. */
public record Type(float size, boolean bold, Color ink) {
    /** Words that one face can set. */
    record Piece(Typeface face, String words) {
        float width(float size) {
            java.awt.font.GlyphVector glyphs = face.shape(words);
            return (float) glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() * size / Typeface.EM;
        }
    }

    /** Refuses words that hold a letter which no font has. */
    public static void requirePrintable(String words) {
        words.codePoints().forEach(character -> faceFor(character, false, words));
    }

    /** The words, with a question mark for each letter that no font has. */
    public static String printable(String words) {
        return words.codePoints()
                .mapToObj(character ->
                        Typeface.having(character, false).isPresent() ? Character.toString(character) : "?")
                .collect(joining());
    }

    public Type sized(float newSize) {
        return new Type(newSize, bold, ink);
    }

    public Type inBold() {
        return new Type(size, true, ink);
    }

    List<Piece> pieces(String words) {
        List<Piece> pieces = new ArrayList<>();
        int[] characters = words.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
            String letter = Character.toString(characters[i]);
            Typeface face = last != null && follows(last.face(), characters, i)
                    ? last.face()
                    : faceFor(characters[i], bold, words);
            if (last != null && last.face().equals(face)) {
                pieces.set(pieces.size() - 1, new Piece(face, last.words() + letter));
            } else {
                pieces.add(new Piece(face, letter));
            }
        }
        return pieces;
    }

    public float width(String words) {
        return (float)
                pieces(words).stream().mapToDouble(piece -> piece.width(size)).sum();
    }

    /** A word that is wider than the room has a line to itself. */
    List<String> lines(String words, float room) {
        if (width(words) <= room) {
            return List.of(words);
        }
        List<String> lines = new ArrayList<>();
        for (String word : words.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** The largest size, up to this one, at which the words go into so many lines. */
    Type fitting(String words, float room, int mostLines) {
        List<String> lines = lines(words, room);
        return lines.size() <= mostLines && lines.stream().allMatch(line -> width(line) <= room)
                ? this
                : sized(size * 0.95f).fitting(words, room, mostLines);
    }

    /** Joiners stay with the letters before them, and so do spaces and stops, except at the end of a run of Urdu. Brackets are all of one face. */
    private static boolean follows(Typeface face, int[] characters, int i) {
        Character.UnicodeScript script = Character.UnicodeScript.of(characters[i]);
        boolean within = i + 1 < characters.length
                && Character.UnicodeScript.of(characters[i + 1]) == Character.UnicodeScript.ARABIC;
        return "()[]".indexOf(characters[i]) < 0
                && face.has(characters[i])
                && (script == Character.UnicodeScript.INHERITED
                        || (script == Character.UnicodeScript.COMMON && (!face.runsRightToLeft() || within)));
    }

    private static Typeface faceFor(int character, boolean bold, String words) {
        return Typeface.having(character, bold)
                .orElseThrow(() ->
                        new NotAllowed("certificate.no-font", "letter", Character.toString(character), "words", words));
    }
}
