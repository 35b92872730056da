package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import in.lineclear.drill.Library;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.staff.Advice;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Plays drills to full marks through the real controls, so that no action exists only in the engine. */
class EveryDrillIT {
    @TempDir
    static Path folder;

    private static Centre centre;
    private static Visitor trainee;

    private final Set<String> performed = new TreeSet<>();
    private final Set<String> pictured = new HashSet<>();

    @BeforeAll
    static void serve() throws Exception {
        centre = new Centre(folder, "--demo");
        trainee = new Visitor(centre);
        trainee.reduceMotion();
        trainee.signInAsSample("Trainee");
    }

    @AfterAll
    static void stop() throws Exception {
        try {
            trainee.close();
        } finally {
            centre.close();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyDrillEarnsFullMarks() {
        Repertoire repertoire = new Repertoire();
        return Stream.concat(
                repertoire.cover().stream()
                        .map(duty -> dynamicTest(duty.drill() + " " + duty.seed(), () -> play(duty))),
                Stream.of(dynamicTest(
                        "everything that the model does has been done",
                        () -> assertThat(performed)
                                .containsAll(repertoire.kinds())
                                .containsAll(Library.shipped().drills().keySet().stream()
                                        .filter(drill -> Repertoire.WHOLE)
                                        .map(drill -> "Drill " + drill)
                                        .toList()))));
    }

    private void play(Repertoire.Duty duty) {
        trainee.open("drills");
        Hands hands = Hands.begin(trainee, duty.drill(), duty.seed(), "Guided");
        picture("layout-" + Repertoire.sceneOf(hands.run));
        int steps = 0;
        for (Advice advice = hands.run.advice(); !(advice.action() instanceof HandOver); advice = hands.run.advice()) {
            Optional<String> sight = sightOf(advice.action());
            hands.whenReady(() -> sight.ifPresent(this::picture));
            hands.follow(advice);
            if (Visitor.ALL_SCREENS && trainee.page.locator("train-close-up").isVisible()) {
                picture("close-up-" + duty.drill());
            }
            if (++steps == (hands.run.scenario().isOnTheGround() ? duty.steps() - 1 : duty.steps() / 2)) {
                picture("drill-" + duty.drill() + "-" + duty.seed());
            }
        }
        hands.handOver();
        hands.run.act(new HandOver());
        trainee.sees("Every rule that applied was kept");
        assertThat(trainee.page.locator(".verdict").innerText()).contains("Passed");
        assertThat(trainee.page.locator(".mark strong").textContent()).isEqualTo("100");
        performed.addAll(Repertoire.kindsOf(hands.run));
    }

    private void picture(String name) {
        if (Visitor.ALL_SCREENS && pictured.add(name)) {
            trainee.photograph(name);
        }
    }

    /** The name of the picture to keep as this action is about to be taken, if it shows a tab at its fullest. */
    private static Optional<String> sightOf(Action action) {
        String name = null;
        if (action instanceof Call call && call.message() == Message.PROPOSE_SINGLE_LINE) {
            name = "telephones";
        } else if (action instanceof Call call && call.fields().has(Field.IDENTIFICATION)) {
            name = "telephones-identification";
        } else if (action instanceof IssueForm issue && issue.form() == Form.T_D_602) {
            name = "forms";
        } else if (action instanceof IssueForm issue
                && issue.fields().list(Field.CAUTIONS).size() > 1) {
            name = "forms-restrictions";
        } else if (action instanceof MakeEntry entry && entry.entry() == Entry.RESTRICTION_CANCELLED) {
            name = "registers";
        } else if (action instanceof GiveOrder order && order.order() == Order.PILOT) {
            name = "staff";
        } else if (action instanceof Action.Arrange) {
            name = "precautions";
        } else if (action instanceof AnswerMemo) {
            name = "memos";
        } else if (action instanceof ReturnSheet) {
            name = "covers";
        }
        return Optional.ofNullable(name).map(tab -> "tab-" + tab);
    }
}
