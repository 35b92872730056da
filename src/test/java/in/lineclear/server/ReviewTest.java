package in.lineclear.server;

import static in.lineclear.server.Requests.as;
import static in.lineclear.server.Requests.by;
import static in.lineclear.server.Requests.refused;
import static in.lineclear.server.TestCentre.DRILL;
import static in.lineclear.server.TestCentre.fiveQuestions;
import static in.lineclear.server.TestCentre.oneDrill;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.attempt.Attempts;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Issuing;
import in.lineclear.drill.Solver;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Marksheet.Verdict;
import in.lineclear.exam.Proctor;
import in.lineclear.exam.Retakes;
import in.lineclear.exam.Reviews;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.questions.Difficulty;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.BellCode;
import in.lineclear.rules.Finding;
import in.lineclear.server.TestCentre.Seated;
import in.lineclear.server.TestCentre.Sitting;
import in.lineclear.text.IndianTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rulings, and the counting of tries. */
class ReviewTest {
    private final TestCentre centre = TestCentre.shared();
    private final Person examiner = centre.person(Role.EXAMINER);
    private final Person trainee = centre.person(Role.TRAINEE);
    private final Person other = centre.person(Role.TRAINEE);
    private final Reviews reviews = centre.bean(Reviews.class);

    @Test
    void aFaultyQuestionIsCreditedToAllWhoWereAskedItAndTheFirstMarksStay() {
        Blueprint all = new Blueprint(
                "Sample",
                "",
                false,
                60,
                36,
                Blueprint.PassMarks.USUAL,
                List.of(new Blueprint.Ask("fire", Difficulty.HARD, 3)),
                List.of());
        Sitting sitting = centre.set(examiner, all, trainee, other).admit();
        sitting.begin(trainee).answerRightly(1).handIn();
        UUID version = sitting.script(trainee).answers().get(2).version();
        refused(() -> by(examiner, () -> reviews.setQuestionAside(sitting.id, version, "Early")), "review.still-open");
        sitting.begin(other).handIn();
        sitting.close();
        assertThatThrownBy(() -> by(examiner, () -> reviews.setQuestionAside(sitting.id, version, "")))
                .hasMessageStartingWith("Reason is empty");
        by(examiner, () -> reviews.setQuestionAside(sitting.id, version, "Two keys"));
        refused(
                () -> by(examiner, () -> reviews.setQuestionAside(sitting.id, version, "Again")),
                "review.done-already");

        assertThat(sitting.marks(trainee).questionsInWords()).isEqualTo("2/3 (66%)");
        assertThat(sitting.marks(trainee).isPassed()).isTrue();
        assertThat(sitting.marks(other).right()).isOne();
        assertThat(sitting.place(trainee).firstMarks().orElseThrow().questionsInWords())
                .isEqualTo("1/3 (33%)");
        assertThat(sitting.script(trainee).answers().get(2))
                .satisfies(answer ->
                        assertThat(List.of(answer.right(), answer.setAside())).containsExactly(false, true));

        Certificate certificate = sitting.issue().get(0);
        UUID ruling = as(examiner, () -> reviews.rulings(sitting.id)).get(0).id();
        assertThatThrownBy(() -> by(examiner, () -> reviews.withdraw(ruling, "One key after all")))
                .hasMessageContaining("Revoke it first");
        assertThat(sitting.marks(other).right()).isOne();
        by(examiner, () -> centre.bean(Issuing.class).revoke(certificate.id(), "Not passed"));
        by(examiner, () -> reviews.withdraw(ruling, "One key after all"));
        assertThat(sitting.marks(trainee))
                .isEqualTo(sitting.place(trainee).firstMarks().orElseThrow());
        assertThat(sitting.script(other).rulings())
                .singleElement()
                .satisfies(kept -> assertThat(kept.withdrawal().orElseThrow()).endsWith("Reason: One key after all"));
    }

    @Test
    void aFindingIsSetAsideForOneOrForAllAndStaysInTheRecord() {
        Person third = centre.person(Role.TRAINEE);
        Blueprint strict = new Blueprint(
                "Sample",
                "",
                false,
                60,
                36,
                new Blueprint.PassMarks(60, 100, 60),
                List.of(),
                List.of(new Blueprint.Task(null, "normal-single-line")));
        Sitting sitting = centre.set(examiner, strict, trainee, other, third).admit();
        for (Person person : List.of(trainee, other, third)) {
            Seated seated = sitting.begin(person);
            seated.work(seated.drill(0), run -> {
                run.act(new RingBell(
                        new BellCode("6-2"),
                        run.scenario()
                                .start()
                                .layout()
                                .neighbours(run.scenario().post())
                                .get(0)));
                Solver.solve(run).act(new HandOver());
            });
        }
        sitting.close();
        assertThat(sitting.marks(trainee).drills())
                .extracting(Marksheet.DrillMark::verdict)
                .containsExactly(Verdict.BELOW_THE_MARK);
        UUID place = sitting.place(trainee).id();
        by(examiner, () -> reviews.setFindingAside(place, 0, 0, false, "The key stuck"));
        assertThat(Stream.of(trainee, other, third)
                        .map(person -> sitting.marks(person).isPassed()))
                .containsExactly(true, false, false);
        by(examiner, () -> reviews.setFindingAside(sitting.place(other).id(), 0, 0, true, "Every key stuck"));
        assertThat(Stream.of(trainee, other, third)
                        .map(person -> sitting.marks(person).inWords()))
                .containsOnly("Drill 100");
        assertThat(as(examiner, () -> reviews.rulings(sitting.id))).hasSize(3);
        UUID attempt =
                sitting.script(third).drills().get(0).attempt().orElseThrow().id();
        assertThat(as(third, () -> centre.bean(Attempts.class).record(attempt))
                        .result()
                        .findings())
                .extracting(Finding::rule)
                .containsExactly("bell-called-for");
    }

    @Test
    void noRulingPassesAJobLeftUndone() {
        Sitting sitting = fail(oneDrill(DRILL));
        List<Finding> findings = sitting.script(trainee)
                .drills()
                .get(0)
                .record()
                .orElseThrow()
                .result()
                .findings();
        UUID place = sitting.place(trainee).id();
        assertThat(findings).anyMatch(finding -> finding.isOfTheJob());
        for (int i = 0; i < findings.size(); i++) {
            int finding = i;
            Runnable ruling = () -> by(examiner, () -> reviews.setFindingAside(place, 0, finding, false, "Sample"));
            if (findings.get(i).isOfTheJob()) {
                refused(ruling::run, "review.undone");
            } else {
                ruling.run();
            }
        }
        by(examiner, () -> reviews.viva(place, 100, "Sample"));
        assertThat(sitting.marks(trainee).isPassed()).isFalse();
        refused(sitting::issue, "certificate.not-passed");
    }

    @Test
    void aVivaCanFailAndTheLatestStands() {
        Sitting sitting = centre.passed(examiner, fiveQuestions(false), trainee);
        UUID place = sitting.place(trainee).id();
        assertThatThrownBy(() -> by(examiner, () -> reviews.viva(place, 101, "Sample")))
                .hasMessageEndingWith("must be from 0 to 100.");
        by(examiner, () -> reviews.viva(place, 59, "Sample"));
        assertThat(sitting.marks(trainee).isPassed()).isFalse();
        by(examiner, () -> reviews.viva(place, 60, "Mistyped"));
        assertThat(sitting.marks(trainee).isPassed()).isTrue();
        assertThat(sitting.marks(trainee).inWords()).isEqualTo("Questions 5/5 (100%) · Viva 60");
        refused(() -> by(trainee, () -> reviews.viva(place, 100, "Mine")), "page.denied");
        refused(() -> as(other, () -> reviews.script(place)), "page.not-found");
    }

    @Test
    void aCandidateWhoBecomesAnExaminerCanDoNothingToTheirOwnSitting() {
        Sitting sitting = centre.passed(examiner, fiveQuestions(false), trainee, other);
        UUID place = sitting.place(trainee).id();
        UUID version = sitting.script(trainee).answers().get(0).version();
        Sitting open = centre.set(examiner, fiveQuestions(false), trainee);
        Issuing issuing = centre.bean(Issuing.class);
        UUID certificate = as(
                        examiner,
                        () -> issuing.issue(
                                sitting.id, Optional.of(sitting.place(other).id()), part -> {}))
                .certificates()
                .get(0)
                .id();
        centre.correct(trainee, "Sample", Role.EXAMINER);
        Stream.<Runnable>of(
                        () -> reviews.viva(place, 100, "Mine"),
                        () -> reviews.annul(place, "Mine"),
                        () -> reviews.setQuestionAside(sitting.id, version, "Mine"),
                        () -> issuing.issue(sitting.id, Optional.empty(), part -> {}),
                        () -> issuing.correct(certificate, "Mine"),
                        () -> issuing.revoke(certificate, "Mine"),
                        () -> centre.bean(Proctor.class)
                                .order(open.id, Optional.empty(), Proctor.Order.ADMIT, 0, "Mine"))
                .forEach(request -> refused(() -> by(trainee, request), "exam.own"));
    }

    @Test
    void aCandidateIsNotShownTheQuestionsKeptForExaminations() {
        Sitting sitting = centre.passed(examiner, fiveQuestions(false), trainee);
        String id = sitting.script(trainee).answers().get(0).question().id();
        centre.database().update("update stored_question set reserved = true where id = ?", id);
        assertThat(as(trainee, () -> reviews.script(sitting.place(trainee).id()))
                        .answers())
                .hasSize(4)
                .noneMatch(answer -> answer.question().id().equals(id));
        assertThat(sitting.script(trainee).answers()).hasSize(5);
        centre.database().update("update stored_question set reserved = false where id = ?", id);
    }

    @Test
    void triesAreCountedByTheSubjectAndASecondFailureIsFlagged() {
        Blueprint blueprint = oneDrill(DRILL);
        Sitting first = fail(blueprint);
        fail(oneDrill("fire"));
        centre.set(examiner, blueprint, trainee).close();
        Sitting annulled = fail(blueprint);
        by(examiner, () -> reviews.annul(annulled.place(trainee).id(), "Power cut"));
        Sitting second = fail(blueprint);
        Sitting third = centre.passed(examiner, blueprint, trainee);
        Sitting afresh = fail(blueprint);
        String due = IndianTime.shortDay(
                IndianTime.dateOf(second.place(trainee).begunAt().orElseThrow()).plusMonths(6));
        assertThat(Stream.of(first, second, third, afresh)
                        .map(sitting -> centre.bean(Retakes.class)
                                .of(sitting.place(trainee).examination())
                                .get(sitting.place(trainee).id()))
                        .map(tries -> tries.isFlagged() + " " + tries.inWords()))
                .containsExactly(
                        "false ",
                        "true Try 2. Second failure: the next try is due after six months.",
                        "true Try 3. After two failures, not due before " + due + ".",
                        "false ");
    }

    @Test
    void aPassIsNotCertifiedOnceALaterSittingHasBeenFailed() {
        Sitting passed = centre.passed(examiner, oneDrill(DRILL), trainee);
        Sitting failed = fail(oneDrill(DRILL));
        assertThat(passed.issue()).isEmpty();
        by(examiner, () -> reviews.annul(failed.place(trainee).id(), "Sample"));
        assertThat(passed.issue()).hasSize(1);
    }

    @Test
    void aVivaCanBeHeldWhileOthersAreStillWorking() {
        Sitting sitting =
                centre.set(examiner, fiveQuestions(false), trainee, other).admit();
        sitting.begin(trainee).handIn();
        sitting.begin(other);
        by(examiner, () -> reviews.viva(sitting.place(trainee).id(), 70, "Sample"));
        assertThat(sitting.marks(trainee).viva()).isEqualTo(70);
        refused(() -> by(examiner, () -> reviews.viva(sitting.place(other).id(), 70, "Sample")), "review.unmarked");
    }

    @Test
    void aPassWhoseFaultNeverCameUpIsCertifiedOnlySingly() {
        Sitting sitting =
                centre.set(examiner, oneDrill("normal-single-line"), trainee).admit();
        TestCentre.Seated seated = sitting.begin(trainee);
        seated.drill(0);
        centre.database()
                .update(
                        "update examination set blueprint = replace(blueprint, '\"fault\":null', '\"fault\":\"fire\"') where id = ?",
                        sitting.id);
        seated.passDrills();
        assertThat(sitting.close().issue()).isEmpty();
        assertThat(as(
                                examiner,
                                () -> centre.bean(Issuing.class)
                                        .issue(sitting.id, Optional.of(seated.window.place()), part -> {}))
                        .certificates())
                .hasSize(1);
    }

    private Sitting fail(Blueprint blueprint) {
        Sitting sitting = centre.set(examiner, blueprint, trainee).admit();
        Seated seated = sitting.begin(trainee);
        seated.work(seated.drill(0), run -> run.act(new HandOver()));
        return sitting.close();
    }
}
