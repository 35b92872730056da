package in.lineclear.server;

import static in.lineclear.server.Requests.refused;
import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.Assignments;
import in.lineclear.classroom.ClassDesks;
import in.lineclear.classroom.ClassReport;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Homework;
import in.lineclear.classroom.Reports;
import in.lineclear.classroom.Supervision;
import in.lineclear.classroom.Tile;
import in.lineclear.classroom.Tile.Standing;
import in.lineclear.classroom.Walls;
import in.lineclear.drill.Move;
import in.lineclear.drill.Run;
import in.lineclear.drill.Solver;
import in.lineclear.drill.Surprise;
import in.lineclear.questions.Question;
import in.lineclear.railway.Action;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Setting;
import in.lineclear.study.Round;
import in.lineclear.study.Study;
import in.lineclear.text.NotAllowed;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Classes, below their pages. */
class ClassroomTest {
    private static final String NORMAL = "normal-single-line";
    private static final Consumer<Run> PASS = run -> Solver.finish(List.of(run));
    private static final Consumer<Run> FALSE_ALARM = run -> run.act(new Action.RingBell(
            new BellCode("6"),
            run.state().layout().neighbours(run.scenario().post()).get(0)));

    private final TestCentre centre = TestCentre.shared();
    private final TestClass room = new TestClass(centre, 3);

    private static Assignment.Plan quiz(Mode mode, boolean oneSeed, String due) {
        return new Assignment.Plan("caution-orders", 5, mode, oneSeed, false, due);
    }

    private List<String> questionsOf(int trainee, UUID quiz) {
        UUID id = room.begin(trainee, quiz);
        return room.as(trainee, Study.class, study -> study.open(id)).items().stream()
                .map(item -> item.question().id())
                .toList();
    }

    @Test
    void theSeedIsOneForAllOrOneEach() {
        UUID same = room.set(new Assignment.Plan(NORMAL, 0, Mode.GUIDED, true, false, ""), "");
        UUID own = room.set(NORMAL, Mode.GUIDED, "", false);
        UUID sameQuiz = room.set(quiz(Mode.PRACTICE, true, ""), "");
        UUID ownQuiz = room.set(quiz(Mode.PRACTICE, false, ""), "");

        assertThat(IntStream.range(0, 3)
                        .mapToObj(i -> room.desk(i, same).run().scenario().seed())
                        .distinct())
                .hasSize(1);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(i -> room.desk(i, own).run().scenario().seed())
                        .distinct())
                .hasSizeGreaterThan(1);
        assertThat(IntStream.range(0, 3).mapToObj(i -> questionsOf(i, sameQuiz)).distinct())
                .hasSize(1);
        assertThat(IntStream.range(0, 3).mapToObj(i -> questionsOf(i, ownQuiz)).distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void aClassIsItsInstructorsAndItsWorkIsItsTrainees() {
        TestClass other = new TestClass(centre, 1);
        UUID set = room.set(NORMAL, Mode.PRACTICE, "2", false);
        Duty duty = room.desk(0, set);
        UUID pupil = room.wall(set).get(0).pupil();

        refused(() -> other.begin(0, set), "page.not-found");
        refused(() -> room.work(1, duty, Solver::step), "page.not-found");
        refused(() -> other.wall(set), "page.not-found");
        refused(() -> other.order(Supervision.class, all -> all.pause(pupil, true)), "page.not-found");
        refused(() -> other.teach(Supervision.class, all -> all.look(duty.id(), Optional.empty())), "page.not-found");
        refused(
                () -> other.teach(Supervision.class, all -> all.throwIn(set, Optional.empty(), Surprise.FOG)),
                "page.not-found");
        refused(
                () -> other.teach(Reports.class, all -> all.on(room.classroom.id(), Optional.empty())),
                "page.not-found");
        refused(() -> room.as(0, Walls.class, all -> all.tiles(room.classroom.id(), Optional.empty())), "page.denied");
        refused(() -> room.as(0, Duties.class, all -> all.work(duty, Solver::step)), "page.denied");
    }

    @Test
    void examinationModeNamesNothingAndShowsNothingUntilItIsClosed() {
        UUID set = room.set(NORMAL, Mode.EXAMINATION, "", false);
        Duty finished = room.work(0, room.desk(0, set), PASS);
        Duty unfinished = room.desk(1, set);

        assertThat(finished.run().scenario().seed()).hasSize(32);
        assertThat(room.as(1, Homework.class, Homework::tasks)
                        .get(0)
                        .assignment()
                        .titleForTrainees())
                .isEqualTo("A turn of duty");
        assertThat(room.as(1, Attempts.class, Attempts::unfinished)).isEmpty();
        refused(() -> room.as(0, Attempts.class, all -> all.record(finished.id())), "debrief.withheld");
        refused(() -> room.as(1, ClassDesks.class, desks -> desks.goBack(unfinished, 0)), "page.denied");
        refused(() -> room.begin(0, set), "class.one-try");

        room.order(Assignments.class, all -> all.close(set));
        assertThat(room.as(0, Attempts.class, all -> all.record(finished.id()))
                        .result()
                        .mark())
                .isEqualTo(100);
        assertThat(room.wall(set))
                .extracting(Tile::standing)
                .containsExactly(Standing.PASSED, Standing.FAILED, Standing.NOT_BEGUN);
        refused(() -> room.begin(2, set), "class.closed");
    }

    @Test
    void aClassTestKeepsItsAnswersUntilItIsClosed() {
        UUID set = room.set(quiz(Mode.EXAMINATION, true, ""), "");
        UUID id = room.begin(0, set);
        room.as(
                0,
                Study.class,
                study -> study.answer(
                        id, 0, study.open(id).items().get(0).question().key().solution()));
        Round handedIn = room.as(0, Study.class, study -> study.finish(id));
        assertThat(handedIn.quiz().isWithheld()).isTrue();
        assertThat(handedIn.items()).noneMatch(Round.Asked::right);

        room.order(Supervision.class, all -> all.pauseAll(room.classroom.id(), true));
        room.order(Assignments.class, all -> all.close(set));
        assertThat(room.as(0, Study.class, study -> study.open(id))
                        .items()
                        .get(0)
                        .right())
                .isTrue();
        assertThat(room.wall(set)).extracting(Tile::standing).doesNotContain(Standing.PAUSED);
    }

    @Test
    void inAPairedExaminationNobodyWalksOutAndNobodyFailsForBeingKeptWaiting() {
        UUID set = room.set(TestCentre.DRILL, Mode.EXAMINATION, "1", true);
        UUID waiting = room.work(0, room.desk(0, set), Solver::step).id();
        refused(
                () -> Requests.by(
                        room.trainees.get(0),
                        () -> centre.bean(ClassDesks.class).leave(waiting)),
                "page.denied");
        room.work(2, room.desk(2, set), PASS);
        room.order(
                Reports.class,
                all -> assertThat(all.finishedDuties(room.classroom.id())).isEmpty());

        room.order(Assignments.class, all -> all.close(set));
        assertThat(room.wall(set))
                .extracting(Tile::standing)
                .containsExactly(Standing.ENDED, Standing.ENDED, Standing.PASSED);
        room.order(
                Reports.class,
                all -> assertThat(all.finishedDuties(room.classroom.id())).hasSize(3));
    }

    @Test
    void aPauseStopsWorkInClassAndNotHomework() {
        UUID now = room.set(NORMAL, Mode.PRACTICE, "2", false);
        UUID home = room.set(
                new Assignment.Plan(
                        NORMAL,
                        0,
                        Mode.PRACTICE,
                        false,
                        false,
                        LocalDate.now().plusDays(2).toString()),
                "");
        room.order(Supervision.class, all -> all.pause(room.wall(now).get(0).pupil(), true));

        refused(() -> room.work(0, room.desk(0, now), Solver::step), "class.paused");
        assertThat(room.work(0, room.desk(0, home), FALSE_ALARM).run().moves()).hasSize(1);
        assertThat(room.work(1, room.desk(1, now), FALSE_ALARM).run().moves()).hasSize(1);
    }

    @Test
    void theWallShowsProgressFindingsAndWhoIsStuck() {
        UUID set = room.set(NORMAL, Mode.PRACTICE, "2", false);
        room.work(0, room.desk(0, set), run -> IntStream.range(0, 25).forEach(i -> Solver.step(run)));
        UUID stuck = room.work(1, room.desk(1, set), FALSE_ALARM).id();
        centre.database()
                .update(
                        "update classwork set progressed_at = ? where id = ?",
                        OffsetDateTime.now().minus(Walls.STUCK_AFTER),
                        stuck);
        List<Tile> wall = room.wall(set);

        assertThat(wall)
                .extracting(Tile::standing)
                .containsExactly(Standing.WORKING, Standing.STUCK, Standing.NOT_BEGUN);
        assertThat(wall).extracting(Tile::findings).containsExactly(0, 1, 0);
        assertThat(wall.get(0).percent()).isBetween(20, 80);
    }

    @Test
    void aThrownFaultStopsAStaleStepAndOutlastsGoingBack() {
        UUID set = room.set(TestCentre.DRILL, Mode.PRACTICE, "1", false);
        Duty stale = room.desk(0, set);
        assertThat(room.teach(Supervision.class, all -> all.throwIn(set, Optional.empty(), Surprise.VHF))
                        .spared())
                .hasSize(1);
        assertThat(room.teach(Supervision.class, all -> all.throwIn(set, Optional.empty(), Surprise.FOG))
                        .hit())
                .hasSize(1);

        refused(() -> room.work(0, stale, Solver::step), "class.moved-on");
        Duty erred = room.work(0, room.desk(0, set), FALSE_ALARM);
        Run back = room.as(0, ClassDesks.class, desks -> desks.goBack(erred, 0)).run();
        assertThat(back.moves()).hasSize(1);
        assertThat(back.state().setting().weather()).isEqualTo(Setting.Weather.FOG);
        assertThat(room.wall(set).get(0).findings()).isZero();
    }

    @Test
    void aPairWhoClickAtOnceNeverPartWays() {
        UUID set = room.set(NORMAL, Mode.PRACTICE, "2", true);
        List<UUID> works = List.of(room.begin(0, set), room.begin(1, set));
        java.util.concurrent.ExecutorService browsers = java.util.concurrent.Executors.newFixedThreadPool(2);
        Stream.of(0, 1)
                .map(i -> CompletableFuture.runAsync(() -> clickUntilOver(i, works.get(i)), browsers))
                .toList()
                .forEach(CompletableFuture::join);
        browsers.shutdown();
        List<List<Move>> moves = Stream.of(0, 1)
                .map(i -> room.as(i, Attempts.class, all -> all.record(works.get(i)))
                        .file()
                        .moves())
                .sorted(Comparator.comparing(List::size))
                .toList();

        assertThat(moves.get(1)).startsWith(moves.get(0).toArray(Move[]::new));
        assertThat(room.wall(set)).extracting(Tile::mark).startsWith(Optional.of(100), Optional.of(100));
        assertThat(room.desk(2, set).run().pair()).isEmpty();
    }

    private void clickUntilOver(int trainee, UUID work) {
        Supplier<Optional<Duty>> look = () -> room.as(trainee, ClassDesks.class, desks -> desks.resume(work));
        for (Optional<Duty> duty = look.get(); duty.isPresent(); duty = look.get()) {
            try {
                duty.filter(open -> open.run().isFree()).ifPresent(open -> room.work(trainee, open, Solver::step));
            } catch (NotAllowed overtaken) {
                assertThat(overtaken).hasMessage(text("class.moved-on"));
            }
        }
    }

    @Test
    void aPartnersPostGoesToTheModelOnlyOnceTheyAreAway() {
        UUID set = room.set(TestCentre.DRILL, Mode.PRACTICE, "1", true);
        UUID staying = room.begin(0, set);
        UUID leaving = room.begin(1, set);
        room.as(1, ClassDesks.class, desks -> desks.notices(leaving));
        refused(
                () -> Requests.by(
                        room.trainees.get(0),
                        () -> centre.bean(ClassDesks.class).relievePartner(staying)),
                "class.partner-back");

        org.awaitility.Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> room.as(0, ClassDesks.class, desks -> desks.notices(staying))
                        .partnerAway());
        Requests.by(room.trainees.get(0), () -> centre.bean(ClassDesks.class).relievePartner(staying));
        room.work(0, room.desk(0, set), PASS);

        assertThat(room.wall(set)).extracting(Tile::standing).startsWith(Standing.PASSED, Standing.ENDED);
        assertThat(room.teach(Reports.class, all -> all.compare(room.classroom.id(), leaving))
                        .model()
                        .result()
                        .mark())
                .isEqualTo(100);
    }

    @Test
    void theReportCountsDutiesAndQuestionsByClause() {
        UUID drill = room.set(NORMAL, Mode.PRACTICE, "2", false);
        Stream.of(0, 1).forEach(i -> room.work(i, room.desk(i, drill), FALSE_ALARM));
        room.work(2, room.desk(2, drill), PASS);
        UUID quiz = room.begin(2, room.set(quiz(Mode.EXAMINATION, true, ""), ""));
        Question asked = room.as(2, Study.class, study -> study.answer(quiz, 0, List.of("not the answer")))
                .items()
                .get(0)
                .question();
        room.order(Assignments.class, all -> all.endClass(room.classroom.id()));
        ClassReport report = room.teach(Reports.class, all -> all.on(room.classroom.id(), Optional.empty()));

        assertThat(report.commonest()).extracting(ClassReport.Common::trainees).containsExactly(2, 1);
        assertThat(report.clauses()).containsExactly(report.commonest().get(0).clause(), asked.clause());
        assertThat(report.lines())
                .extracting(line -> line.on(report.clauses().get(0)).missed())
                .containsExactly(1, 1, 0);
        assertThat(report.progress().rows())
                .extracting(row -> row.subList(2, 4))
                .containsExactly(List.of("", ""), List.of("", ""), List.of("100", "0 failed"));
        refused(() -> room.as(0, Classes.class, all -> all.join(room.classroom.code())), "class.ended");
    }

    @Test
    void whatCannotBeSetIsRefusedWithItsCause() {
        refused(() -> room.set("protect-train", Mode.PRACTICE, "", true), "class.not-for-two");
        refused(() -> room.set(NORMAL, Mode.WATCH, "", true), "class.pair-terms");
        refused(() -> room.set(NORMAL, Mode.PRACTICE, "seven", false), "drills.number-unreadable");
        refused(() -> room.set(quiz(Mode.GUIDED, true, ""), ""), "class.quiz-modes");
        refused(() -> room.set(quiz(Mode.PRACTICE, true, "2020-01-01"), ""), "class.due-past");
        room.order(
                Assignments.class,
                all -> assertThat(all.all(room.classroom.id())).isEmpty());
    }

    @Test
    void removingOneOfAPairLeavesTheOtherWithTheModel() {
        UUID set = room.set(NORMAL, Mode.PRACTICE, "2", true);
        room.order(Assignments.class, all -> all.remove(room.wall(set).get(1).pupil()));
        room.work(0, room.desk(0, set), PASS);

        assertThat(room.wall(set)).extracting(Tile::standing).containsExactly(Standing.PASSED, Standing.NOT_BEGUN);
    }
}
