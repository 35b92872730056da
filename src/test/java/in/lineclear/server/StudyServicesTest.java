package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.refused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Mode;
import in.lineclear.bank.Bank;
import in.lineclear.bank.Listed;
import in.lineclear.bank.Stocking;
import in.lineclear.exam.Examinations;
import in.lineclear.exam.Proctor;
import in.lineclear.exam.Sittings;
import in.lineclear.people.Particulars;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.questions.Difficulty;
import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.exchange.Export;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.BellCode;
import in.lineclear.study.Quiz;
import in.lineclear.study.Round;
import in.lineclear.study.Study;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

/** The bank and self-study, on a real database. */
class StudyServicesTest {
    @TempDir
    static Path folder;

    private static Server server;
    private static Bank bank;
    private static Study study;
    private static int serial;

    private final Person trainee = person(Role.TRAINEE);
    private final Person examiner = person(Role.EXAMINER);

    @BeforeAll
    static void start() {
        server = Server.start(folder, InetAddress.getLoopbackAddress(), 0, true);
        bank = bean(Bank.class);
        study = bean(Study.class);
    }

    @AfterAll
    static void stop() {
        server.context().close();
    }

    @Test
    void anEditMakesANewVersionAndChangesNoPastResult() {
        Listed first = as(examiner, () -> bank.add(sample("GR 3.40", "First wording", true), false));
        Quiz quiz = as(trainee, () -> study.practise("Sample", "GR 3.40"::equals));
        as(trainee, () -> study.answer(quiz.id(), 0, List.of("true")));
        as(examiner, () -> bank.edit(first, sample("GR 3.40", "Second wording", false), false));

        Round past = as(trainee, () -> study.answer(quiz.id(), 0, List.of("false")));
        assertThat(past.items()).containsExactly(new Round.Asked(first.question(), List.of("true"), true));
        assertThat(past.quiz().score()).isOne();
        assertThat(as(examiner, () -> bank.history(first.question().id())))
                .extracting(version -> version.question().text())
                .containsExactly("Second wording", "First wording");
        refused(() -> as(examiner, () -> bank.edit(first, sample("", "Third wording", true), false)), "bank.moved-on");
        refused(() -> as(person(Role.TRAINEE), () -> study.open(quiz.id())), "page.not-found");
    }

    @Test
    void aReservedOrRetiredQuestionIsNotAskedEvenIfItWasMissed() {
        Listed added = as(examiner, () -> bank.add(sample("GR 5.23", "To be kept back", true), false));
        as(
                trainee,
                () -> study.answer(study.practise("Sample", "GR 5.23"::equals).id(), 0, List.of("false")));
        assertThat(as(trainee, study::progress).missedQuestions()).hasSize(1);
        Listed reserved = as(examiner, () -> bank.edit(added, added.question(), true));
        assertThat(reserved.version()).isEqualTo(added.version());
        assertThat(as(trainee, study::progress).missedQuestions()).isEmpty();
        as(examiner, () -> {
            bank.retire(added.question().id(), true);
            return bank.edit(added, added.question(), false);
        });
        refused(() -> as(trainee, () -> study.practise("Sample", "GR 5.23"::equals)), "quiz.no-questions");
    }

    @Test
    void onlyAnExaminerReachesTheBank() {
        byte[] file = "Sample?{T}".getBytes(UTF_8);
        String id = QuestionBank.shipped().questions().get(0).id();
        Stream.<Supplier<Object>>of(
                        bank::all,
                        () -> bank.find(id),
                        () -> bank.history(id),
                        () -> bank.add(sample("", "Sample", true), false),
                        () -> bank.preview("a", file),
                        () -> bank.take("a", file, false),
                        () -> bank.export(Export.GIFT, any -> true))
                .forEach(request -> refused(() -> as(person(Role.INSTRUCTOR), request), "page.denied"));
    }

    @Test
    void importingTwiceOrAtOnceOrFromAnExportAddsNothingMore() {
        byte[] file = "Imported one?{T}\n\nImported two?{=a ~b}\n\nEssay{}".getBytes(UTF_8);
        int before = as(examiner, bank::all).size();
        assertThat(as(examiner, () -> bank.preview("a", file))).hasSize(3);
        assertThat(as(examiner, bank::all)).hasSize(before);
        assertThat(Stream.of(1, 2).parallel().map(any -> as(examiner, () -> bank.take("a", file, false))))
                .containsExactlyInAnyOrder(2, 0);
        assertThat(as(examiner, () -> bank.take("a", bank.export(Export.XML, any -> true), false)))
                .isZero();
        assertThat(as(examiner, bank::all)).hasSize(before + 2);
    }

    @Test
    void aReleaseCorrectsShippedQuestionsButNotAnExaminersEdit() {
        List<Question> shipped = QuestionBank.shipped().questions();
        String untouched = shipped.get(0).id();
        String edited = shipped.get(1).id();
        as(examiner, () -> bank.edit(bank.find(edited), sample("", "The centre's wording", true), false));
        List<Question> next = new ArrayList<>(shipped);
        next.set(0, sample("", "Corrected once", true).withId(untouched));
        next.set(1, sample("", "Corrected twice", true).withId(edited));
        String withdrawn = next.remove(2).id();
        bean(Stocking.class).stock(next);
        assertThat(Stream.of(untouched, edited))
                .map(id -> as(examiner, () -> bank.find(id)).question().text())
                .containsExactly("Corrected once", "The centre's wording");
        assertThat(as(examiner, () -> bank.find(withdrawn)).retired()).isTrue();
        bean(JdbcTemplate.class).update("update stored_question set shipped_digest = 'earlier' where id = ?", edited);
        assertThat(as(examiner, () -> bank.find(edited)).outdated()).isTrue();
    }

    @Test
    void aMockExaminationTellsNothingUntilItsTimeIsUp() {
        Quiz mock = as(trainee, study::mock);
        Round paper = as(trainee, () -> study.open(mock.id()));
        assertThat(paper.items()).hasSize(40).doesNotHaveDuplicates();
        assertThat(paper.items().stream()
                        .map(item ->
                                QuestionBank.shipped().topicOf(item.question().clause()))
                        .distinct())
                .hasSizeGreaterThan(19);
        as(trainee, () -> study.answer(mock.id(), 0, List.of("a first thought")));
        assertThat(as(
                                trainee,
                                () -> study.answer(
                                        mock.id(),
                                        0,
                                        paper.items().get(0).question().key().solution()))
                        .items()
                        .get(0)
                        .right())
                .isFalse();
        as(trainee, () -> study.answer(mock.id(), 1, List.of("wrong")));
        assertThat(as(trainee, study::progress).missedQuestions()).isEmpty();
        assertThat(as(trainee, study::mock).id()).isEqualTo(mock.id());

        bean(JdbcTemplate.class).update("update quiz set deadline = started_at where id = ?", mock.id());
        Quiz marked = as(
                        trainee,
                        () -> study.answer(
                                mock.id(),
                                2,
                                paper.items().get(2).question().key().solution()))
                .quiz();
        assertThat(List.of(marked.isOver(), marked.score(), marked.isPassed())).containsExactly(true, 1, false);
        assertThat(as(trainee, study::progress).missedQuestions()).hasSize(1);
    }

    @Test
    void aRuleBrokenAtTheDeskComesBackAndAnExaminationShutsStudyOut() {
        Duties duties = bean(Duties.class);
        as(
                trainee,
                () -> duties.work(duties.start("normal-single-line", Mode.PRACTICE, "3"), run -> {
                    run.act(new RingBell(
                            new BellCode("6-3"),
                            run.scenario()
                                    .start()
                                    .layout()
                                    .neighbours(run.scenario().post())
                                    .get(0)));
                    run.act(new HandOver());
                }));
        assertThat(as(trainee, study::progress).brokenRules())
                .extracting(rule -> rule.rule() + " " + rule.brokenIn().seed())
                .contains("bell-called-for 3");

        UUID examination = as(
                        examiner,
                        () -> bean(Examinations.class)
                                .set(
                                        "Sample",
                                        TestCentre.oneDrill("normal-single-line"),
                                        Optional.empty(),
                                        List.of(trainee)))
                .id();
        Requests.by(
                examiner,
                () -> bean(Proctor.class).order(examination, Optional.empty(), Proctor.Order.ADMIT, 0, "Sample"));
        Sittings sittings = bean(Sittings.class);
        Requests.by(trainee, () -> sittings.begin(sittings.mine().get(0).id()));
        Stream.<Supplier<Object>>of(study::progress, study::mock, study::history)
                .forEach(request -> refused(() -> as(trainee, request), "desk.sitting"));
    }

    private static Question sample(String clause, String words, boolean truth) {
        return new Question("", clause, Difficulty.EASY, false, words, null, new Key.Truth(truth), "");
    }

    private static Person person(Role role) {
        return bean(TransactionTemplate.class)
                .execute(status ->
                        bean(SamplePeople.class).add(new Particulars("S-" + serial++, "Sample", "", "", role)));
    }

    private static <T> T bean(Class<T> type) {
        return server.context().getBean(type);
    }
}
