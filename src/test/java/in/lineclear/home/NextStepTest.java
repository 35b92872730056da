package in.lineclear.home;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.attempt.Lesson;
import in.lineclear.attempt.Mode;
import in.lineclear.bank.Listed;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.study.Answered;
import in.lineclear.study.Mastery;
import in.lineclear.study.Progress;
import in.lineclear.text.IndianTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What comes back when, how mastery moves, and what is offered next. */
class NextStepTest {
    private static final Library LIBRARY = Library.shipped();
    private static final List<Drill> PATH =
            Syllabus.of(LIBRARY).values().stream().flatMap(List::stream).toList();
    private static final List<Listed> BANK = QuestionBank.shipped().questions().stream()
            .map(question -> new Listed(UUID.randomUUID(), question, false, false, true, false, false))
            .toList();
    private static final Topic BLOCK_WORKING = QuestionBank.shipped().topics().get(0);
    private static final String QUESTION = BANK.get(0).question().id();
    private static final String DRILL = "normal-single-line";
    private static final Map<String, String> RULE = Map.of("bell-acknowledged", "GR 14.06");

    private final List<Answered> answers = new ArrayList<>();
    private final List<Lesson> lessons = new ArrayList<>();

    /** 15:30 in India. */
    private Instant now = Instant.parse("2027-01-01T10:00:00Z");

    private Progress progress() {
        return new Progress(LIBRARY, BANK, answers, lessons);
    }

    private NextStep next() {
        return NextStep.of(progress(), PATH, now);
    }

    private void answer(String question, boolean right) {
        answers.add(new Answered(question, right, now));
    }

    private void work(
            String drill, String seed, boolean unaided, Map<String, String> kept, Map<String, String> broken) {
        lessons.add(new Lesson(UUID.randomUUID(), drill, seed, Mode.PRACTICE, now, unaided, true, kept, broken));
    }

    @Test
    void aMissedQuestionComesBackAtWideningGapsUntilItIsLearnt() {
        answer(QUESTION, false);
        List<String> dues = new ArrayList<>();
        while (!progress().missedQuestions().isEmpty() && dues.size() < 10) {
            assertThat(next()).isInstanceOf(NextStep.Work.class);
            answer(QUESTION, true);
            now = progress().missedQuestions().get(0).due();
            dues.add(IndianTime.minute(now));
            assertThat(next()).isEqualTo(new NextStep.Review(1));
            answer(QUESTION, true);
        }
        assertThat(dues)
                .containsExactly(
                        "1 Jan 2027, 15:40",
                        "2 Jan 2027, 00:00",
                        "5 Jan 2027, 00:00",
                        "12 Jan 2027, 00:00",
                        "2 Feb 2027, 00:00");
        answer(QUESTION, false);
        assertThat(progress().missedQuestions().get(0).due()).isEqualTo(now.plusSeconds(600));
    }

    @Test
    void aBrokenRuleComesBackUntilItIsKeptUnaided() {
        work(DRILL, "7", true, Map.of(), RULE);
        now = now.plusSeconds(600);
        work(DRILL, "7", false, RULE, Map.of());
        work(DRILL, "8", true, Map.of(), Map.of());
        assertThat(((NextStep.Redo) next()).rule().brokenIn().seed()).isEqualTo("7");
        work(DRILL, "7", true, Map.of(), Map.of());
        assertThat(IndianTime.minute(progress().brokenRules().get(0).due())).isEqualTo("2 Jan 2027, 00:00");
        now = now.plus(Duration.ofDays(1));
        work("caution-order", "1", true, RULE, Map.of());
        assertThat(IndianTime.minute(progress().brokenRules().get(0).due())).isEqualTo("5 Jan 2027, 00:00");
    }

    @Test
    void masteryIsFedByAnswersAndByDrills() {
        assertThat(progress().mastery(BLOCK_WORKING).level()).isEqualTo(Mastery.Level.NOT_BEGUN);
        BANK.subList(0, 20).forEach(listed -> answer(listed.question().id(), true));
        assertThat(progress().mastery(BLOCK_WORKING).score()).isEqualTo(50);
        PATH.forEach(drill -> work(drill.id(), "1", true, RULE, Map.of()));
        assertThat(progress().mastery(BLOCK_WORKING).score()).isEqualTo(100);
        work("fire", "1", true, Map.of("number-in-turn", "GR 8.01"), RULE);
        assertThat(progress().mastery(BLOCK_WORKING).score()).isEqualTo(75);
        BANK.subList(0, 10).forEach(listed -> answer(listed.question().id(), false));
        assertThat(progress().mastery(BLOCK_WORKING).score()).isEqualTo(50);
    }

    @Test
    void followingTheOneButtonLeadsFromNormalWorkingToAMockExamination() {
        List<NextStep> steps = new ArrayList<>();
        for (NextStep step = next(); !(step instanceof NextStep.Mock) && steps.size() < 300; step = next()) {
            steps.add(step);
            if (step instanceof NextStep.Work work) {
                work(work.drill().id(), "1", work.mode() == Mode.PRACTICE, Map.of(), Map.of());
            } else if (step instanceof NextStep.Practise round) {
                Progress before = progress();
                before
                        .questions(clause -> QuestionBank.shipped()
                                .topicOf(clause)
                                .orElseThrow()
                                .equals(round.topic()))
                        .stream()
                        .filter(listed -> before.latestAnswer(listed).isEmpty())
                        .limit(10)
                        .forEach(listed -> answer(listed.question().id(), true));
            }
        }
        assertThat(steps)
                .startsWith(
                        new NextStep.Work(LIBRARY.drill(DRILL), Mode.GUIDED),
                        new NextStep.Work(LIBRARY.drill(DRILL), Mode.PRACTICE),
                        new NextStep.Practise(BLOCK_WORKING));
        assertThat(next()).isInstanceOf(NextStep.Mock.class);
        assertThat(QuestionBank.shipped().topics())
                .allMatch(topic -> progress().mastery(topic).level() == Mastery.Level.STRONG);
    }
}
