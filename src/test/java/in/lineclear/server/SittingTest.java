package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.by;
import static in.lineclear.server.Requests.refused;
import static in.lineclear.server.TestCentre.DRILL;
import static in.lineclear.server.TestCentre.fiveQuestions;
import static in.lineclear.server.TestCentre.oneDrill;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.blueprint.Fault;
import in.lineclear.certificate.Certificates;
import in.lineclear.drill.Solver;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Ending;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Proctor;
import in.lineclear.exam.Proctor.Order;
import in.lineclear.exam.Reviews;
import in.lineclear.exam.Sittings;
import in.lineclear.exam.Stage;
import in.lineclear.exam.Timekeeper;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.server.TestCentre.Seated;
import in.lineclear.server.TestCentre.Sitting;
import in.lineclear.study.Study;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A sitting, from admission to the marks. */
class SittingTest {
    private static final Blueprint BOTH_PARTS =
            fiveQuestions(false, new Blueprint.Task(Fault.SINGLE_LINE_INTERRUPTION, ""));

    private final TestCentre centre = TestCentre.shared();
    private final Person examiner = centre.person(Role.EXAMINER);
    private final Person trainee = centre.person(Role.TRAINEE);
    private final Person other = centre.person(Role.TRAINEE);
    private final Sittings sittings = centre.bean(Sittings.class);

    @Test
    void nobodyBeginsUntilAdmittedAndEveryOrderNeedsAReason() {
        Sitting sitting = centre.set(examiner, BOTH_PARTS, trainee, other);
        refused(() -> sitting.begin(trainee), "sitting.not-admitted");
        for (Order order : Order.values()) {
            assertThatThrownBy(() -> by(
                            examiner,
                            () -> centre.bean(Proctor.class).order(sitting.id, Optional.empty(), order, 5, " \u00A0")))
                    .hasMessageStartingWith("Reason is empty");
            refused(
                    () -> by(
                            trainee,
                            () -> centre.bean(Proctor.class).order(sitting.id, Optional.empty(), order, 5, "Mine")),
                    "page.denied");
        }
        sitting.order(trainee, Order.ADMIT, 0).begin(trainee);
        refused(() -> sitting.begin(other), "sitting.not-admitted");
        sitting.order(trainee, Order.PAUSE, 0)
                .order(trainee, Order.GIVE_TIME, 7)
                .order(trainee, Order.RESUME, 0)
                .close();
        assertThat(sitting.trail())
                .containsSubsequence(
                        "Admitted " + trainee.label() + ". Reason: Sample reason",
                        "Began the examination.",
                        "Opened the examination in a window at 192.0.2.1.",
                        "Paused " + trainee.label() + ". Reason: Sample reason",
                        "Gave " + trainee.label() + " more time: 7 min. Reason: Sample reason",
                        "Resumed " + trainee.label() + ". Reason: Sample reason",
                        trainee.label() + ": Ended by the examiner. Reason: Sample reason",
                        "The sitting of Sample closed.");
        assertThat(sitting.place(other).ending()).contains(Ending.ABSENT);
        assertThat(sitting.place(other).marks()).isEmpty();
        refused(() -> sitting.begin(other), "sitting.over");
    }

    @Test
    void aPauseStopsTheClockAndTheWorkAndTimeGivenIsAdded() {
        Sitting sitting = centre.set(examiner, BOTH_PARTS, trainee).admit().order(trainee, Order.GIVE_TIME, 5);
        Seated seated = sitting.begin(trainee);
        Duty duty = seated.drill(0);
        assertThat(allowed(sitting)).isEqualTo(Duration.ofMinutes(65));
        sitting.order(null, Order.PAUSE, 0);
        Duration left = seated.overview().timeLeft().orElseThrow();
        refused(() -> seated.answer(0, List.of("x")), "sitting.paused");
        refused(seated::paper, "sitting.paused");
        refused(() -> seated.work(duty, Solver::step), "sitting.paused");

        windBack(sitting, 180, "begun_at", "paused_at", "deadline");
        centre.bean(Timekeeper.class).round();
        assertThat(seated.overview().stage()).isEqualTo(Stage.PAUSED);
        assertThat(seated.overview().timeLeft()).contains(left);
        sitting.order(null, Order.GIVE_TIME, 10);
        assertThat(seated.overview().timeLeft()).contains(left.plusMinutes(10));
        sitting.order(null, Order.RESUME, 0);
        assertThat(allowed(sitting)).isGreaterThan(Duration.ofMinutes(180 + 75));
        assertThat(seated.overview().timeLeft().orElseThrow()).isLessThanOrEqualTo(left.plusMinutes(10));
        seated.answerRightly(1);
    }

    @Test
    void atTheDeadlineWhatIsSavedIsMarkedAndNothingMoreIsTaken() {
        Sitting sitting = centre.set(examiner, BOTH_PARTS, trainee).admit();
        Seated seated = sitting.begin(trainee).answerRightly(4).answer(3, List.of(" "));
        List<String> late = seated.paper().get(4).question().key().solution();
        Duty duty = seated.work(seated.drill(0), Solver::step);
        windBack(sitting, 61, "begun_at", "deadline");
        refused(() -> seated.answer(4, late), "sitting.over");
        refused(() -> seated.work(duty, Solver::solve), "sitting.over");
        refused(() -> sitting.order(trainee, Order.GIVE_TIME, 10), "console.nobody");
        centre.bean(Timekeeper.class).round();

        Candidate place = sitting.place(trainee);
        assertThat(place.ending()).contains(Ending.TIME_UP);
        assertThat(Duration.between(
                        place.begunAt().orElseThrow(), place.endedAt().orElseThrow()))
                .isEqualTo(Duration.ofMinutes(60));
        assertThat(place.examination().isOpen()).isFalse();
        Marksheet marks = sitting.marks(trainee);
        assertThat(marks.questionsInWords()).isEqualTo("3/5 (60%)");
        assertThat(marks.questionsPassed()).isTrue();
        assertThat(marks.drills().get(0).verdict()).isEqualTo(Marksheet.Verdict.UNFINISHED);
        assertThat(marks.isPassed()).isFalse();
        assertThat(as(trainee, centre.bean(Attempts.class)::isSitting)).isFalse();
    }

    @Test
    void onlyTheNewestWindowIsLiveAndItCarriesOn() {
        Sitting sitting = centre.set(examiner, BOTH_PARTS, trainee, other).admit();
        Seated first = sitting.begin(trainee).answerRightly(2);
        Duty duty = first.work(first.drill(0), Solver::step);
        Seated second = sitting.begin(trainee);
        assertThat(first.overview().elsewhere()).isTrue();
        refused(() -> first.answer(2, List.of("x")), "sitting.elsewhere");
        refused(first::paper, "sitting.elsewhere");
        refused(() -> first.work(duty, Solver::step), "sitting.elsewhere");
        refused(() -> by(trainee, () -> sittings.handIn(first.window)), "sitting.elsewhere");
        assertThat(second.overview().answered()).isEqualTo(2);
        assertThat(second.drill(0).run().log()).isEqualTo(duty.run().log());
        assertThat(allowed(sitting)).isEqualTo(Duration.ofMinutes(60));

        Seated neighbour = sitting.begin(other);
        refused(() -> as(other, () -> sittings.paper(second.window)), "page.not-found");
        refused(() -> neighbour.work(duty, Solver::step), "page.not-found");
        assertThat(neighbour.drill(0).run().scenario().seed())
                .matches("[0-9a-f]{32}")
                .isNotEqualTo(duty.run().scenario().seed());
    }

    @Test
    void allHelpIsShutFromTheStartToTheHandingInAndNothingGoesRoundTheClock() {
        Duties duties = centre.bean(Duties.class);
        Duty practice = as(trainee, () -> duties.start(DRILL, Mode.PRACTICE, "1"));
        Sitting earlier = centre.passed(examiner, fiveQuestions(false), trainee);
        UUID certificate = earlier.issue().get(0).id();
        Sitting later = centre.set(examiner, oneDrill(DRILL), trainee).admit();
        Seated seated = centre.set(examiner, BOTH_PARTS, trainee, other).admit().begin(trainee);
        List<Runnable> help = List.of(
                () -> duties.start(DRILL, Mode.WATCH, ""),
                () -> duties.resume(practice.id()),
                centre.bean(Study.class)::mock,
                () -> centre.bean(Certificates.class).pdf(certificate),
                centre.bean(Attempts.class)::student,
                () -> centre.bean(Reviews.class).script(earlier.place(trainee).id()));
        help.forEach(request -> refused(() -> by(trainee, request), "desk.sitting"));
        refused(() -> later.begin(trainee), "desk.sitting");
        Duty duty = seated.drill(0);
        refused(() -> as(trainee, () -> duties.work(duty, Solver::step)), "desk.sitting");
        refused(() -> as(trainee, () -> duties.goBack(duty, 0)), "desk.sitting");

        seated.handIn();
        help.forEach(request -> by(trainee, request));
        refused(() -> as(trainee, () -> duties.resume(duty.id())), "page.denied");
        refused(() -> as(trainee, () -> centre.bean(Attempts.class).record(duty.id())), "debrief.withheld");
        refused(() -> as(trainee, () -> centre.bean(Reviews.class).script(seated.window.place())), "debrief.withheld");
    }

    @Test
    void everyPartMustBePassed() {
        Person idle = centre.person(Role.TRAINEE);
        Person quitter = centre.person(Role.TRAINEE);
        Sitting sitting =
                centre.set(examiner, BOTH_PARTS, trainee, other, idle, quitter).admit();
        sitting.begin(trainee).answerRightly(3).passDrills().handIn();
        sitting.begin(other).answerRightly(2).passDrills().handIn();
        sitting.begin(idle).answerRightly(5).handIn();
        Seated seated = sitting.begin(quitter).answerRightly(5);
        seated.work(seated.drill(0), run -> run.act(new HandOver()));
        assertThat(as(quitter, () -> sittings.drill(seated.window, 0))).isEmpty();
        assertThat(as(examiner, () -> centre.bean(Proctor.class).room(sitting.id)))
                .extracting(standing -> standing.answered() + " " + standing.drillsDone() + " "
                        + standing.candidate().stage())
                .containsExactlyInAnyOrder("3 1 OVER", "2 1 OVER", "5 0 OVER", "5 1 WORKING");
        sitting.close();
        assertThat(Stream.of(trainee, other, idle, quitter)
                        .map(person -> sitting.marks(person).outcome() + ": "
                                + sitting.marks(person).inWords()))
                .containsExactly(
                        "Passed: Questions 3/5 (60%) · Drill 100",
                        "Failed: Questions 2/5 (40%) · Drill 100",
                        "Failed: Questions 5/5 (100%) · Drill not worked",
                        "Failed: Questions 5/5 (100%) · Drill 0 (job not done)");
        assertThat(sitting.issue())
                .extracting(certificate -> certificate.holder().id())
                .containsExactly(trainee.id());
    }

    @Test
    void aBlueprintIsCheckedAndAnExaminationKeepsItsOwnCopy() {
        Blueprints blueprints = centre.bean(Blueprints.class);
        UUID id = UUID.randomUUID();
        by(examiner, () -> blueprints.save(id, BOTH_PARTS));
        Sitting sitting = centre.set(
                examiner, as(examiner, () -> blueprints.find(id.toString())).blueprint(), trainee);
        assertThatThrownBy(() -> by(examiner, () -> blueprints.save(UUID.randomUUID(), BOTH_PARTS)))
                .hasMessageContaining("already a blueprint");
        by(examiner, () -> blueprints.remove(id));
        assertThat(sitting.place(trainee).examination().blueprint()).isEqualTo(BOTH_PARTS);
        refused(() -> as(trainee, blueprints::all), "page.denied");
        refused(() -> centre.set(examiner, fiveQuestions(true), trainee), "blueprint.renews-without-drill");
        refused(
                () -> centre.set(examiner, fiveQuestions(false, new Blueprint.Task(null, "")), trainee),
                "blueprint.no-drill");
        assertThatThrownBy(() -> centre.set(
                        examiner, fiveQuestions(false, new Blueprint.Task(Fault.FIRE, "normal-single-line")), trainee))
                .hasMessageContaining("seldom or never holds the fault “Fire”");
        assertThatThrownBy(() -> centre.set(examiner, BOTH_PARTS, examiner)).hasMessage("Sample is not a trainee.");
    }

    @Test
    void oneCandidatesSlowStepHoldsUpNobodyElse() {
        Sitting sitting = centre.set(examiner, BOTH_PARTS, trainee, other).admit();
        Seated slow = sitting.begin(trainee);
        Seated quick = sitting.begin(other);
        slow.work(
                slow.drill(0),
                run -> CompletableFuture.runAsync(
                                () -> {
                                    quick.answerRightly(1);
                                    sitting.order(other, Order.GIVE_TIME, 1);
                                },
                                task -> new Thread(task).start())
                        .join());
        assertThat(quick.overview().answered()).isOne();
    }

    @Test
    void markingTheRestAbsentLeavesThoseWhoAreWorking() {
        Sitting sitting = centre.set(examiner, BOTH_PARTS, trainee, other).admit();
        Seated seated = sitting.begin(trainee);
        sitting.order(null, Order.ABSENT, 0);
        assertThat(sitting.place(other).ending()).contains(Ending.ABSENT);
        assertThat(seated.overview().stage()).isEqualTo(Stage.WORKING);
    }

    private Duration allowed(Sitting sitting) {
        return centre.database()
                .queryForObject(
                        "select begun_at, deadline from candidate where id = ?",
                        (row, index) -> Duration.between(
                                row.getObject(1, OffsetDateTime.class), row.getObject(2, OffsetDateTime.class)),
                        sitting.place(trainee).id());
    }

    private void windBack(Sitting sitting, int minutes, String... columns) {
        centre.database()
                .update(
                        "update candidate set "
                                + Stream.of(columns)
                                        .map(column -> column + " = dateadd(minute, -" + minutes + ", " + column + ")")
                                        .collect(joining(", "))
                                + " where examination_id = ?",
                        sitting.id);
    }
}
