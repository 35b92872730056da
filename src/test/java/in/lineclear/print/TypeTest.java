package in.lineclear.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.font.GlyphVector;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shaping shows in the glyphs: a conjunct has fewer than its letters, and a vowel sign can go before its consonant. */
class TypeTest {
    @ParameterizedTest
    @ValueSource(strings = {"क्ष", "ক্ষ", "ક્ષ", "ਪ੍ਰ", "ಕ್ಷ", "ക്ഷ", "କ୍ଷ", "க்ஷ", "క్ష"})
    void aConjunctIsNotItsLettersInARow(String conjunct) {
        assertThat(glyphs(conjunct)).hasSizeLessThan(3).doesNotContain(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"कि", "কি", "કિ", "ਕਿ", "കെ", "କେ", "கெ", "در"})
    void theSecondLetterIsDrawnFirst(String pair) {
        assertThat(glyphs(pair))
                .hasSize(2)
                .last()
                .isEqualTo(glyphs(pair.substring(0, 1)).get(0));
    }

    @Test
    void aRunOfUrduKeepsItsOwnSpacesAndNoOthers() {
        assertThat(Inks.BODY.pieces("علی خان (17)"))
                .extracting(Type.Piece::words)
                .containsExactly("علی خان", " (17)");
    }

    private static List<Integer> glyphs(String words) {
        Type.Piece piece = Inks.BODY.pieces(words).get(0);
        GlyphVector shaped = piece.face().shape(piece.words());
        return IntStream.range(0, shaped.getNumGlyphs())
                .map(shaped::getGlyphCode)
                .filter(glyph -> glyph < 0xFFFE)
                .boxed()
                .toList();
    }
}
