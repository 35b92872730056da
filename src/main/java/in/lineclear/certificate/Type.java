package in.lineclear.certificate;

import in.lineclear.text.NotAllowed;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** A size, weight and colour of lettering. It measures words and breaks them into lines. */
record Type(float size, boolean bold, Color ink) {
    /** Words that one face can set. */
    record Piece(Typeface face, String words) {
        float width(float size) {
            java.awt.font.GlyphVector glyphs = face.shape(words);
            return (float) glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() * size / Typeface.EM;
        }
    }

    Type sized(float newSize) {
        return new Type(newSize, bold, ink);
    }

    /** Spaces, stops and joiners stay with the letters before them. */
    List<Piece> pieces(String words) {
        List<Piece> pieces = new ArrayList<>();
        words.codePoints().forEach(character -> {
            Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
            Character.UnicodeScript script = Character.UnicodeScript.of(character);
            boolean neutral = script == Character.UnicodeScript.COMMON || script == Character.UnicodeScript.INHERITED;
            String letter = Character.toString(character);
            Typeface face = last != null && neutral && last.face().has(character)
                    ? last.face()
                    : Typeface.having(character, bold)
                            .orElseThrow(() -> new NotAllowed("certificate.no-font", "letter", letter, "words", words));
            if (last != null && last.face().equals(face)) {
                pieces.set(pieces.size() - 1, new Piece(face, last.words() + letter));
            } else {
                pieces.add(new Piece(face, letter));
            }
        });
        return pieces;
    }

    float width(String words) {
        return (float)
                pieces(words).stream().mapToDouble(piece -> piece.width(size)).sum();
    }

    List<String> lines(String words, float room) {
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
}
