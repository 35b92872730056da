package in.lineclear.questions;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Library;
import in.lineclear.questions.Key.Option;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shipped summaries and questions, against the list of the five texts' numbered rules. */
class CoverageTest {
    private static final Rulebook BOOK = Library.shipped().book();
    private static final List<Question> QUESTIONS = QuestionBank.shipped().questions();
    private static final List<String> NUMBERED = TextFile.read(Path.of("src/test/resources/numbered-rules.txt"))
            .lines()
            .toList();

    @Test
    void everyNumberedRuleHasASummaryAQuestionAndATopic() {
        assertThat(NUMBERED).hasSize(222);
        assertThat(BOOK.clauses().keySet()).containsAll(NUMBERED);
        assertThat(QUESTIONS)
                .extracting(question -> ClauseId.ruleOf(question.clause()))
                .containsAll(NUMBERED);
        assertThat(NUMBERED)
                .allMatch(rule -> QuestionBank.shipped().topicOf(rule).isPresent());
        assertThat(BOOK.clauses().keySet()).allMatch(id -> BOOK.clauses().containsKey(ClauseId.ruleOf(id)));
    }

    @Test
    void aSubsidiaryRuleFollowsItsGeneralRuleUnlessATopicNamesIt() {
        assertThat(Stream.of("SR 6.04.01(i)", "SR 6.04.02(a)", "SR 4.65/10", "BWM 3.4(b)"))
                .map(clause ->
                        QuestionBank.shipped().topicOf(clause).orElseThrow().id())
                .containsExactly("trouble-in-the-section", "pushing-back", "track-machines", "lamps-and-tail-boards");
        assertThat(QuestionBank.shipped().topicOf("GR 3.40")).isEmpty();
        assertThat(QuestionBank.shipped().topicOf("")).isEmpty();
    }

    @Test
    void everyCitationLeadsToAClause() throws IOException {
        List<String> texts = new ArrayList<>(
                List.of(BOOK.clauses().values().toString(), BOOK.commentary().toString(), QUESTIONS.toString()));
        Library.shipped().drills().values().forEach(drill -> texts.add(drill.summary() + drill.clauses()));
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            files.filter(file -> file.toString().matches(".*\\.(java|properties)"))
                    .map(TextFile::read)
                    .map(source -> source.replaceAll("(?m)^\\s*(/?\\*|//|#).*", ""))
                    .forEach(texts::add);
        }
        assertThat(texts.stream()
                        .flatMap(words -> ClauseId.IN_TEXT.matcher(words).results())
                        .map(MatchResult::group)
                        .distinct())
                .hasSizeGreaterThan(700)
                .filteredOn(cited -> ClauseId.read(cited, BOOK.clauses()).isEmpty())
                .isEmpty();
        assertThat(ClauseId.read("GR 4.67(1)", BOOK.clauses())).isEmpty();
    }

    @Test
    void theBankIsLargeVariedAndExplained() {
        assertThat(QUESTIONS)
                .hasSizeGreaterThanOrEqualTo(600)
                .noneMatch(question -> question.explanation().isEmpty());
        assertThat(QUESTIONS).extracting(Question::text).doesNotHaveDuplicates();
        assertThat(QUESTIONS)
                .noneMatch(question -> question.key() instanceof Key.Choice choice && choice.keepsItsOrder());
        assertThat(QUESTIONS).extracting(Question::type).contains(QuestionType.values());
        assertThat(QUESTIONS).filteredOn(Question::situation).hasSizeGreaterThanOrEqualTo(QUESTIONS.size() / 3 + 1);
        assertThat(QUESTIONS.stream()
                        .map(Question::picture)
                        .filter(Objects::nonNull)
                        .map(picture -> picture.formation().isEmpty()))
                .contains(true, false);
    }

    @Test
    void everyKeyAcceptsItsOwnAnswer() {
        assertThat(QUESTIONS).allSatisfy(question -> {
            question.key().requireReadable(question.key().solution());
            assertThat(question.key().accepts(question.key().solution())).isTrue();
        });
    }

    /** A guess among four is right a quarter of the time. */
    @Test
    void neitherLengthNorPositionGivesTheKeyAway() {
        List<List<Option>> choices = QUESTIONS.stream()
                .filter(question -> question.type() == QuestionType.CHOICE)
                .map(question -> ((Key.Choice) question.key()).options())
                .toList();
        for (int place = 0; place < 4; place++) {
            int at = place;
            long byPosition = choices.stream()
                    .filter(options -> options.get(at).correct())
                    .count();
            long byLength = choices.stream()
                    .filter(options -> options.stream()
                            .sorted(Comparator.comparingInt(
                                    option -> option.text().length()))
                            .toList()
                            .get(at)
                            .correct())
                    .count();
            assertThat(List.of(byPosition, byLength))
                    .as("place %d of %d questions", at, choices.size())
                    .allMatch(count -> count > choices.size() / 6 && count < choices.size() / 3);
        }
        List<Boolean> truths = QUESTIONS.stream()
                .map(Question::key)
                .filter(Key.Truth.class::isInstance)
                .map(key -> ((Key.Truth) key).holds())
                .toList();
        assertThat(Collections.frequency(truths, true) / (double) truths.size()).isBetween(0.4, 0.6);
    }
}
