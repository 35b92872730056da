package in.lineclear.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.questions.Key.Option;
import in.lineclear.text.Digest;
import in.lineclear.text.NotAllowed;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTest {
    private static final List<Option> OPTIONS =
            List.of(new Option("a", true, ""), new Option("b", true, ""), new Option("c", false, ""));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1200 | m      | 1200        | true
            1200 | m      | 1,200 metres | true
            1200 | m      | १२००        | true
            1200 | m      | 1200.0m     | true
            1200 | m      | 120         | false
            15   | km/h   | 15 KMPH     | true
            15   | km/h   | -15         | false
            0.5  | kg/cm² | .5 kg/cm2   | true
            3    | wagons | 3 wagon     | true
            """)
    void aNumberIsReadAsPeopleTypeIt(BigDecimal value, String unit, String typed, boolean right) {
        Key key = new Key.Quantity(value, BigDecimal.ZERO, unit);
        key.requireReadable(List.of(typed));
        assertThat(key.accepts(List.of(typed))).isEqualTo(right);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2 km", "1,2", "600 or 1200", "1200-1210", "far", "1e3", ".", " "})
    void whatIsNotOneNumberInTheUnitIsAskedForAgain(String typed) {
        Key key = new Key.Quantity(new BigDecimal(1200), BigDecimal.ZERO, "m");
        assertThatThrownBy(() -> key.requireReadable(List.of(typed))).isInstanceOf(NotAllowed.class);
        assertThat(key.accepts(List.of(typed))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "T/B 602, tb602, true",
        "T/B 602, T/C 602, false",
        "T/A 602, T/602, false",
        "T/369(3b), t 369 3B, true",
        "Guard, the train manager, true",
        "Caution Order, a caution order., true",
        "1.5, 15, false",
        "A class, class, true",
        "B class, A class, false",
        "\\, #, false",
        "पटाखा, पटाख, false"
    })
    void aShortAnswerIgnoresOnlyWhatDoesNotMatter(String accepted, String typed, boolean right) {
        assertThat(new Key.Words(List.of(accepted)).accepts(List.of(typed))).isEqualTo(right);
    }

    @Test
    void multipleChoiceNeedsAllAndOnlyTheRightOptions() {
        Key key = new Key.Choice(OPTIONS, true);
        assertThat(Stream.of(List.of("b", "a"), List.of("a"), List.of("a", "b", "c"), List.<String>of()))
                .map(key::accepts)
                .containsExactly(true, false, false, false);
    }

    @Test
    void stepsAreNeverOfferedInOrder() {
        Key key = new Key.Sequence(List.of("a", "b", "c"));
        assertThat(IntStream.range(0, 100)
                        .mapToObj(seed -> key.offered(Digest.random("" + seed)))
                        .distinct())
                .hasSize(5)
                .noneMatch(key::accepts);
    }

    @Test
    void optionsAreShuffledUnlessOneNamesTheOthers() {
        Key fixed = new Key.Choice(
                List.of(OPTIONS.get(0), OPTIONS.get(2), new Option("None of the above", false, "")), false);
        Key free = new Key.Choice(OPTIONS, true);
        assertThat(Stream.of(fixed, free))
                .map(key -> IntStream.range(0, 100)
                        .mapToObj(seed -> key.offered(Digest.random("" + seed)))
                        .distinct()
                        .count())
                .containsExactly(1L, 6L);
    }
}
