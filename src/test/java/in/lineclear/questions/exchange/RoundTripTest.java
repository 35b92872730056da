package in.lineclear.questions.exchange;

import static in.lineclear.questions.exchange.ReadingTest.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.questions.Difficulty;
import in.lineclear.questions.Key;
import in.lineclear.questions.Key.Option;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.QuestionType;
import in.lineclear.questions.Soundness;
import in.lineclear.text.Digest;
import in.lineclear.text.InputFault;
import in.lineclear.text.Keyed;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded questions full of every format's special characters come back unchanged, and damaged files do no harm. */
class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "Guard", "गार्ड", "15", " ", " ", "=", "~", "#", "####", "{", "}", "::", "\\", "\\n", "->", "→", "%50%",
            "[html]", "//", "<b>", "</p>", "&amp;", "]]>", "\"", "'", ",", ";", "*", "é", "_x0041_", "😀", "+", "@",
            "T");

    private static String words(Random chance) {
        return IntStream.range(0, 1 + chance.nextInt(5))
                        .mapToObj(i -> PIECES.get(chance.nextInt(PIECES.size())))
                        .collect(joining())
                + chance.nextInt(1_000_000)
                + PIECES.get(chance.nextInt(PIECES.size()));
    }

    private static List<String> several(Random chance) {
        return IntStream.range(0, 2 + chance.nextInt(4))
                .mapToObj(i -> words(chance))
                .toList();
    }

    private static Key choice(Random chance, boolean several) {
        List<String> texts = several(chance);
        List<Option> options = new ArrayList<>(IntStream.range(0, texts.size())
                .mapToObj(i -> new Option(
                        texts.get(i),
                        i == 0 || (i > 1 && chance.nextInt(3) == 0),
                        chance.nextBoolean() ? "" : words(chance)))
                .toList());
        Collections.shuffle(options, chance);
        return new Key.Choice(options, several);
    }

    private static List<Entry> entries(int seed, int count) {
        Random chance = Digest.random("entries " + seed);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Key key = switch (QuestionType.values()[i % 7]) {
                        case CHOICE -> choice(chance, false);
                        case MULTIPLE -> choice(chance, true);
                        case TRUE_FALSE -> new Key.Truth(chance.nextBoolean());
                        case NUMBER ->
                            new Key.Quantity(
                                    BigDecimal.valueOf(chance.nextInt(20_000) - 500, chance.nextInt(4)),
                                    BigDecimal.valueOf(chance.nextInt(3), 1),
                                    List.of("", "km/h", "kg/cm²", "[a]\\").get(chance.nextInt(4)));
                        case SHORT -> new Key.Words(several(chance));
                        case MATCHING ->
                            new Key.Matching(
                                    several(chance).stream()
                                            .map(left -> new Key.Pair(left, words(chance)))
                                            .toList(),
                                    chance.nextBoolean() ? List.of() : several(chance));
                        case ORDER -> new Key.Sequence(several(chance));
                    };
                    return new Entry(
                            Soundness.checked(new Question(
                                    "sample-" + i,
                                    chance.nextBoolean() ? "" : "SR 4.09/1(IV)",
                                    Difficulty.values()[chance.nextInt(3)],
                                    chance.nextBoolean(),
                                    String.join("\n", several(chance)),
                                    null,
                                    key,
                                    chance.nextBoolean() ? "" : String.join("\n", several(chance)))),
                            chance.nextBoolean());
                })
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void whatIsExportedIsReadBackWhole(Export format) {
        for (int seed = 0; seed < 10; seed++) {
            List<Entry> entries = entries(seed, 140);
            List<Item> items = read("questions." + format.key(), format.write(entries));
            assertThat(items).hasSameSizeAs(entries);
            for (int i = 0; i < items.size(); i++) {
                assertThat(new Entry(items.get(i).question(), items.get(i).reserved()))
                        .as("seed %d: %s", seed, items.get(i).remarks())
                        .isEqualTo(entries.get(i));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theShippedBankIsKnownAgainAfterAnExport(Export format) {
        List<Question> bank = QuestionBank.shipped().questions();
        assertThat(read(
                        "questions." + format.key(),
                        format.write(bank.stream()
                                .map(question -> new Entry(question, false))
                                .toList())))
                .extracting(item -> item.taken()
                        .map(question -> question.id() + question.clause() + question.fingerprint())
                        .orElseGet(item::toString))
                .containsExactlyElementsOf(bank.stream()
                        .map(question -> question.id() + question.clause() + question.fingerprint())
                        .toList());
    }

    private static List<Question> choices(int seed, int count) {
        Random chance = Digest.random("choices " + seed);
        return IntStream.range(0, count)
                .mapToObj(i -> Soundness.checked(new Question(
                        "", "", Difficulty.MEDIUM, false, "Which " + words(chance), null, choice(chance, false), "")))
                .toList();
    }

    private static String aiken(List<Question> questions) {
        return questions.stream()
                .map(question -> {
                    List<Option> options = ((Key.Choice) question.key()).options();
                    return question.text()
                            + IntStream.range(0, options.size())
                                    .mapToObj(i -> "\n" + Lettering.letter(i) + ") "
                                            + options.get(i).text())
                                    .collect(joining())
                            + "\nANSWER: " + letters(options) + "\n";
                })
                .collect(joining("\n"));
    }

    private static String csv(List<Question> questions) {
        return "Question,Answer,A,B,C,D,E\n"
                + questions.stream()
                        .map(question -> {
                            List<Option> options = ((Key.Choice) question.key()).options();
                            return Stream.concat(
                                            Stream.of(question.text(), letters(options)),
                                            options.stream().map(Option::text))
                                    .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                                    .collect(joining(",", "", "\n"));
                        })
                        .collect(joining());
    }

    private static String letters(List<Option> options) {
        return IntStream.range(0, options.size())
                .filter(i -> options.get(i).correct())
                .mapToObj(Lettering::letter)
                .collect(joining(" or "));
    }

    @Test
    void aikenAndCsvAreReadBackWhole() {
        for (int seed = 0; seed < 10; seed++) {
            List<Question> questions = choices(seed, 60);
            Map.of("a.txt", aiken(questions), "a.csv", csv(questions))
                    .forEach((name, file) -> assertThat(read(name, file.getBytes(UTF_8)))
                            .extracting(item ->
                                    item.taken().map(Question::fingerprint).orElseGet(item::toString))
                            .containsExactlyElementsOf(questions.stream()
                                    .map(Question::fingerprint)
                                    .toList()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gift", "xml", "xlsx", "txt", "csv"})
    void aDamagedFileGivesSoundQuestionsReasonsOrOneClearFault(String kind) {
        byte[] sound = Keyed.find(Export.class, kind)
                .map(format -> format.write(entries(1, 7)))
                .orElseGet(() -> (kind.equals("csv") ? csv(choices(1, 5)) : aiken(choices(1, 5))).getBytes(UTF_8));
        Random chance = Digest.random("fuzz " + kind);
        int leftOut = 0;
        for (int run = 0; run < Integer.getInteger("fuzz", 400); run++) {
            StringBuilder file = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
            for (int cuts = 1 + chance.nextInt(6); cuts > 0; cuts--) {
                int at = chance.nextInt(file.length());
                file.replace(
                        at,
                        Math.min(file.length(), at + chance.nextInt(12)),
                        chance.nextInt(4) == 0 ? "\n" : PIECES.get(chance.nextInt(PIECES.size())));
            }
            try {
                for (Item item : read("a." + kind, file.toString().getBytes(StandardCharsets.ISO_8859_1))) {
                    assertThat(item.line()).isPositive();
                    item.taken()
                            .ifPresentOrElse(
                                    question -> assertThat(question.key()
                                                    .accepts(question.key().solution()))
                                            .as("%s", question)
                                            .isTrue(),
                                    () -> assertThat(item.remarks())
                                            .singleElement()
                                            .asString()
                                            .isNotBlank());
                    leftOut += item.taken().isEmpty() ? 1 : 0;
                }
            } catch (InputFault fault) {
                assertThat(fault).hasMessageStartingWith("a." + kind);
                leftOut++;
            }
        }
        assertThat(leftOut).isPositive();
    }
}
