package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.by;
import static in.lineclear.server.Requests.refused;
import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.DutyRecord;
import in.lineclear.attempt.Libraries;
import in.lineclear.attempt.Mode;
import in.lineclear.authoring.OwnDrill;
import in.lineclear.authoring.OwnDrills;
import in.lineclear.authoring.Sketch;
import in.lineclear.authoring.Slips;
import in.lineclear.bank.Bank;
import in.lineclear.bank.Listed;
import in.lineclear.bank.Versions;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Solver;
import in.lineclear.drill.Trial;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import in.lineclear.rulebook.CorrectionSlip;
import in.lineclear.rulebook.Figure;
import in.lineclear.rules.DutyMet;
import in.lineclear.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.transaction.support.TransactionTemplate;

/** The centre's own drills and slips change its content, so they have a centre to themselves. It starts with a faulty file. */
class AuthoringTest {
    private static final String SPEED = "SR 6.02.04(6)(a)";
    private static final LocalDate DAY = LocalDate.of(2020, 1, 31);

    @TempDir
    static Path folder;

    private static TestCentre centre;
    private static Person instructor;
    private static Person examiner;
    private static OwnDrills drills;
    private static Slips slips;

    @BeforeAll
    static void start() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("content/drills")).resolve("broken.yaml"), "id: [");
        centre = new TestCentre(folder);
        instructor = centre.person(Role.INSTRUCTOR);
        examiner = centre.person(Role.EXAMINER);
        drills = centre.bean(OwnDrills.class);
        slips = centre.bean(Slips.class);
    }

    @AfterAll
    static void stop() {
        centre.server.context().close();
    }

    private static Library library() {
        return centre.bean(Libraries.class).current();
    }

    /** A goods train from the first station to the last, and a spare engine at the trainee's. */
    private static Sketch sketch(String layout, int own, Sketch.Trouble.Kind... faults) {
        Sketch plain = Sketch.on(Library.shipped().layouts().get(layout));
        int last = plain.stations().size() - 1;
        return new Sketch(
                "नमूना: 1",
                "Sample.",
                layout,
                plain.stations(),
                own,
                plain.gradient(),
                List.of(Setting.Weather.values()),
                List.of(
                        new Sketch.Runner(TrainKind.GOODS, 0, "main", last, "३"),
                        new Sketch.Runner(
                                TrainKind.LIGHT_ENGINE,
                                own,
                                plain.trains().get(0).line(),
                                own == 0 ? 1 : 0,
                                "")),
                Stream.of(faults).map(kind -> new Sketch.Trouble(kind, 0)).toList());
    }

    private static void enter(String number, LocalDate day, int kmph) {
        by(
                centre.administrator,
                () -> slips.enter(
                        new Slips.Entry(number, day, SPEED, Map.of(Figure.OPENING_KMPH, kmph), ""), part -> {}));
    }

    private static List<Listed> flagged() {
        return as(examiner, () -> centre.bean(Bank.class).all()).stream()
                .filter(Listed::flagged)
                .toList();
    }

    private static List<String> askable() {
        return centre
                .bean(TransactionTemplate.class)
                .execute(status -> centre.bean(Versions.class).forExaminations())
                .stream()
                .map(listed -> listed.question().id())
                .toList();
    }

    @Test
    void aFaultyFileIsReportedAndTheServerRuns() {
        assertThat(centre.bean(Libraries.class).faults())
                .singleElement()
                .asString()
                .contains("broken.yaml, line 1: ");
    }

    @ParameterizedTest
    @CsvSource({
        "anandpur-belgarh, 0, TOTAL_INTERRUPTION",
        "anandpur-belgarh, 1, TOTAL_INTERRUPTION",
        "gopalganj-haripur, 0, TOTAL_INTERRUPTION",
        "anandpur-belgarh, 0, PARTIAL_INTERRUPTION",
        "gopalganj-haripur, 1, PARTIAL_INTERRUPTION",
        "anandpur-belgarh, 0, ENGINE_FAILS",
        "anandpur-belgarh, 1, ENGINE_FAILS",
        "gopalganj-haripur, 0, ENGINE_FAILS",
        "anandpur-belgarh, 1, STALLS",
        "gopalganj-haripur, 1, STALLS",
        "anandpur-chandanpur, 1, HOT_AXLE",
        "anandpur-belgarh, 1, HOT_AXLE",
        "gopalganj-kotri, 1, HOT_AXLE",
        "anandpur-chandanpur, 1, NO_TAIL",
        "gopalganj-kotri, 1, NO_TAIL"
    })
    void eachFaultMakesADrillThatTheModelPasses(String layout, int own, Sketch.Trouble.Kind fault) {
        for (int seed = 1; seed <= 5; seed++) {
            int duty = seed;
            Run plain = as(instructor, () -> drills.preview(sketch(layout, own), duty));
            Run faulty = as(instructor, () -> drills.preview(sketch(layout, own, fault), duty));

            assertThat(Trial.failure(faulty)).isEmpty();
            assertThat(faulty.scenario().post())
                    .isEqualTo(sketch(layout, own).stations().get(own).code());
            assertThat(faulty.met().stream().map(DutyMet::rule))
                    .anyMatch(rule ->
                            plain.met().stream().noneMatch(met -> met.rule().equals(rule)));
        }
    }

    @Test
    void publishingLeavesOpenDutiesAloneAndWithdrawingLeavesDebriefs() {
        Person trainee = centre.person(Role.TRAINEE);
        Duties duties = centre.bean(Duties.class);
        UUID open = as(trainee, () -> duties.start("fire", Mode.PRACTICE, "1")).id();
        OwnDrill draft = as(instructor, () -> drills.add(sketch("anandpur-belgarh", 0)));
        refused(() -> as(trainee, () -> drills.publish(draft, part -> {})), "page.denied");
        String id = as(instructor, () -> drills.publish(draft, part -> {})).drill();
        Duty worked = as(
                trainee, () -> duties.work(duties.start(id, Mode.PRACTICE, "7"), run -> Solver.finish(List.of(run))));

        assertThat(as(trainee, () -> duties.resume(open))).isPresent();
        by(instructor, () -> drills.withdraw(draft.id()));
        refused(() -> as(trainee, () -> duties.start(id, Mode.PRACTICE, "")), "drills.withdrawn");
        assertThat(as(trainee, () -> centre.bean(Attempts.class).record(worked.id()))
                        .result()
                        .mark())
                .isEqualTo(100);
        assertThat(as(trainee, () -> centre.bean(Study.class).progress()).brokenRules())
                .isEmpty();
    }

    @Test
    void aSaveDoesNotOverwriteAnothersUnseen() {
        OwnDrill seen = as(instructor, () -> drills.add(sketch("anandpur-belgarh", 0)));
        as(instructor, () -> drills.save(seen, sketch("anandpur-belgarh", 1)));

        assertThatThrownBy(() -> as(instructor, () -> drills.save(seen, seen.sketch())))
                .hasMessageContaining("in another window");
    }

    @Test
    void aSlipChangesNewWorkFlagsWhatCitesItAndCanBeWithdrawn() {
        Person trainee = centre.person(Role.TRAINEE);
        Duties duties = centre.bean(Duties.class);
        UUID open = as(trainee, () -> duties.start(TestCentre.DRILL, Mode.PRACTICE, "1"))
                .id();
        Person candidate = centre.person(Role.TRAINEE);
        TestCentre.Sitting earlier = centre.set(examiner, TestCentre.oneDrill(TestCentre.DRILL), candidate)
                .admit();
        Person later = centre.person(Role.TRAINEE);
        TestCentre.Sitting notBegun = centre.set(
                examiner,
                TestCentre.fiveQuestions(
                        false, TestCentre.oneDrill(TestCentre.DRILL).drills().get(0)),
                later);
        enter("7", DAY, 12);

        TestCentre.Seated seated = notBegun.admit().begin(later);
        assertThat(seated.paper()).hasSize(5);
        assertThat(seated.drill(0).library().book().figure(Figure.OPENING_KMPH)).isEqualTo(12);
        assertThat(notBegun.trail()).anyMatch(words -> words.contains("again, under the correction slips"));

        assertThat(as(trainee, () -> duties.resume(open))).isEmpty();
        assertThat(earlier.begin(candidate).drill(0).library().book().figure(Figure.OPENING_KMPH))
                .isEqualTo(15);
        assertThat(library().book().clause(SPEED).summary()).contains("12 km/h");
        assertThatThrownBy(() -> enter("7", DAY, 11)).hasMessageContaining("already been entered");
        refused(() -> enter("6", DAY.minusDays(1), 11), "slip.overtaken");
        refused(() -> enter("8", LocalDate.now().plusDays(2), 11), "slip.future");
        refused(() -> enter("8", DAY, 12), "slip.changes-nothing");
        assertThatThrownBy(() -> enter("8", DAY, 120)).hasMessageContaining("60");
        Slips.Entry outOfReach =
                new Slips.Entry("8", DAY, "GR 6.03(1)(i)(b)", Map.of(Figure.FAR_DETONATORS_METRES, 6000), "");
        assertThatThrownBy(() -> by(centre.administrator, () -> slips.enter(outOfReach, part -> {})))
                .hasMessageContaining("The slip is not in force");

        List<String> doubted =
                flagged().stream().map(listed -> listed.question().id()).toList();
        assertThat(doubted)
                .containsAll(QuestionBank.shipped().questions().stream()
                        .filter(any -> any.clause().equals(SPEED))
                        .map(Question::id)
                        .toList())
                .hasSizeBetween(2, 40);
        assertThat(askable()).doesNotContainAnyElementsOf(doubted);
        Set<String> inOldScripts = centre.bean(TransactionTemplate.class)
                .execute(status -> centre.bean(Versions.class).notSecret());
        assertThat(inOldScripts).containsAll(doubted);
        by(examiner, () -> centre.bean(Bank.class).review(flagged().get(0)));
        assertThat(askable()).contains(doubted.get(0));
        reviewTheSummary();

        by(
                centre.administrator,
                () -> slips.withdraw(
                        library().book().corrections().slips().get(0).slip().key(), "Sample mistake"));
        assertThat(library().book().clause(SPEED))
                .isEqualTo(Library.shipped().book().clause(SPEED));
        assertThat(flagged()).extracting(listed -> listed.question().id()).containsExactly(doubted.get(0));
    }

    private static void reviewTheSummary() {
        Run worked = Trial.worked(library(), TestCentre.DRILL, "1");
        assertThat(DutyRecord.of(worked, library(), Mode.EXAMINATION)
                        .clauses()
                        .get(SPEED)
                        .summary())
                .isEqualTo(text("slip.summary-kept-out"));
        refused(
                () -> by(
                        instructor,
                        () -> slips.review(library().book().corrections().wording(SPEED))),
                "page.denied");
        assertThatThrownBy(() ->
                        by(examiner, () -> slips.review(new CorrectionSlip.Wording(SPEED, "{no-such}", List.of()))))
                .hasMessageContaining("no-such");

        by(examiner, () -> slips.review(new CorrectionSlip.Wording(SPEED, "No more than {opening-kmph}.", List.of())));
        assertThat(library().book().corrections().flagged()).doesNotContain(SPEED);
        assertThat(DutyRecord.of(worked, library(), Mode.EXAMINATION)
                        .clauses()
                        .get(SPEED)
                        .summary())
                .isEqualTo("No more than 12.");
    }
}
