package in.lineclear.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.codes.Round.Question;
import in.lineclear.drill.Library;
import in.lineclear.text.NotAllowed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a round asks, and how it judges. */
class RoundTest {
    private static final int ROUNDS = 60;
    private static final String NO_BELL_CODE = "9-9";

    private static CodeTable table(Instrument instrument) {
        return CodeTable.of(instrument, Library.shipped().book());
    }

    private static Meaning asked(Round round) {
        return round.question().orElseThrow().meaning();
    }

    /** Answers all that is left rightly, and returns what was asked. */
    private static List<Question> finish(Round round) {
        List<Question> questions = new ArrayList<>();
        while (round.question().isPresent()) {
            questions.add(round.question().orElseThrow());
            round.beat(asked(round).code());
            round.next();
        }
        return questions;
    }

    private static List<Question> everyQuestion(CodeTable table) {
        Random random = new Random(1);
        return IntStream.range(0, ROUNDS)
                .mapToObj(any -> finish(new Round(table, random)))
                .flatMap(List::stream)
                .toList();
    }

    /** A round that has come to the meaning with these words in it. */
    private static Round asking(CodeTable table, String words) {
        Random random = new Random(1);
        for (int tried = 0; tried < ROUNDS; tried++) {
            Round round = new Round(table, random);
            while (round.question().isPresent()) {
                if (asked(round).words().contains(words)) {
                    return round;
                }
                round.beat(asked(round).code());
                round.next();
            }
        }
        throw new AssertionError("Never asked: " + words);
    }

    @ParameterizedTest
    @EnumSource
    void aRoundAsksEachCodeOnceInAnOrderOfItsOwn(Instrument instrument) {
        Set<List<String>> orders = new HashSet<>();
        for (int seed = 0; seed < 10; seed++) {
            Round round = new Round(table(instrument), new Random(seed));
            List<String> order = finish(round).stream()
                    .map(question -> question.meaning().code())
                    .toList();
            assertThat(order)
                    .containsExactlyInAnyOrderElementsOf(table(instrument).codes());
            assertThat(round.score()).isEqualTo(instrument == Instrument.BELL ? 12 : 16);
            orders.add(order);
        }
        assertThat(orders).hasSize(10);
    }

    @ParameterizedTest
    @EnumSource
    void everyMeaningIsAskedAndHasOneRightOptionInFour(Instrument instrument) {
        CodeTable table = table(instrument);
        List<Question> questions = everyQuestion(table);
        assertThat(questions).extracting(Question::meaning).containsAll(table.meanings());
        assertThat(questions).allSatisfy(question -> {
            String heard = question.meaning().code();
            assertThat(question.options()).extracting(Meaning::code).hasSize(4).doesNotHaveDuplicates();
            assertThat(question.options())
                    .filteredOn(option ->
                            option.code().equals(heard) || option.alsoRight().contains(heard))
                    .containsExactly(question.meaning());
        });
        assertThat(questions)
                .extracting(question -> question.options().indexOf(question.meaning()))
                .containsOnly(0, 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BELL    | 3    | 1 2 4 5
            BELL    | 6-3  | 6-1 6-2 6-4 6-5
            WHISTLE | SSL  | SS SLS LSS
            WHISTLE | LSLS | LLSS SLS LSL LSS
            """)
    void theWrongOptionsBelongToCodesThatSoundAlike(Instrument instrument, String heard, String alike) {
        assertThat(everyQuestion(table(instrument)))
                .filteredOn(question -> question.meaning().code().equals(heard))
                .flatExtracting(Question::options)
                .extracting(Meaning::code)
                .containsOnly((heard + " " + alike).split(" "));
    }

    @Test
    void aMissedCodeComesBackAfterThreeOthersAndScoresNothing() {
        Round round = new Round(table(Instrument.BELL), new Random(1));
        Meaning missed = asked(round);
        round.beat(NO_BELL_CODE);
        assertThat(round.verdict()).contains(new Round.Verdict(missed, NO_BELL_CODE, false));
        assertThat(List.of(round.done(), round.score(), round.toComeBack())).containsExactly(0, 0, 1);
        round.next();

        List<Question> rest = finish(round);
        assertThat(rest).hasSize(12).filteredOn(Question::missedBefore).containsExactly(rest.get(3));
        assertThat(rest.get(3).meaning()).isEqualTo(missed);
        assertThat(List.of(round.done(), round.score(), round.toComeBack())).containsExactly(12, 11, 0);
        assertThat(round.missed()).containsExactly(missed);
    }

    @Test
    void theLastCodeIsAskedUntilItIsRightAndCostsOneMark() {
        Round round = new Round(table(Instrument.BELL), new Random(1));
        while (round.done() < 11) {
            round.name(asked(round));
            round.next();
        }
        for (int miss = 0; miss < 3; miss++) {
            round.beat(NO_BELL_CODE);
            round.next();
        }
        assertThat(finish(round)).hasSize(1);
        assertThat(round.score()).isEqualTo(11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BELL    | without proper authority | 6-5          | true
            BELL    | on the right line        | 6-5          | true
            BELL    | on the right line        | 6-4          | false
            BELL    | tail lamp                | 5-2          | false
            BELL    | Train divided            | 9            | false
            WHISTLE | automatic Stop signal    | L            | true
            WHISTLE | automatic Stop signal    | SLS          | true
            WHISTLE | Intermediate Block       | SLS          | true
            WHISTLE | answers the Guard        | SLS          | false
            WHISTLE | fears danger             | SSSSS        | true
            WHISTLE | fears danger             | SSSSSSSSSSSS | true
            WHISTLE | fears danger             | SSSS         | false
            WHISTLE | is to be protected       | SSSSS        | false
            WHISTLE | held at a Stop signal    | L            | false
            """)
    void everyCodeThatTheBookAllowsIsRightAndNoOther(Instrument instrument, String words, String code, boolean right) {
        Round round = asking(table(instrument), words);
        round.beat(code);
        assertThat(round.verdict().orElseThrow().right()).isEqualTo(right);
    }

    @Test
    void aWrongOptionIsShownByItsOwnCode() {
        Round round = asking(table(Instrument.BELL), "Train divided");
        Meaning divided = asked(round);
        round.name(table(Instrument.BELL).meaningsOf("6-2").get(0));
        assertThat(round.verdict()).contains(new Round.Verdict(divided, "6-2", false));
    }

    @Test
    void aMeaningThatTwoCodesShareIsNeverAWrongOptionForEither() {
        CodeTable table = new CodeTable(
                Instrument.WHISTLE,
                List.of(
                        new Meaning("S", "Ready", "", List.of()),
                        new Meaning("SS", "ready", "", List.of()),
                        new Meaning("L", "Starting", "", List.of("S")),
                        new Meaning("LLL", "Foul", "", List.of())));
        Round round = asking(table, "Ready");
        assertThat(round.question().orElseThrow().options())
                .extracting(Meaning::words)
                .containsExactlyInAnyOrder("Ready", "Foul");
        round.beat("SS");
        assertThat(round.verdict().orElseThrow().right()).isTrue();
    }

    @Test
    void aSecondAnswerToOneQuestionCountsForNothing() {
        Round round = new Round(table(Instrument.BELL), new Random(1));
        round.name(asked(round));
        round.beat(NO_BELL_CODE);
        assertThat(round.verdict().orElseThrow().right()).isTrue();
        assertThat(round.missed()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "6-", "6--2", "SSL", "100"})
    void whatIsNotACodeIsRefusedAndCostsNothing(String given) {
        Round round = new Round(table(Instrument.BELL), new Random(1));
        assertThatThrownBy(() -> round.beat(given)).isInstanceOf(NotAllowed.class);
        finish(round);
        assertThat(round.score()).isEqualTo(12);
    }
}
