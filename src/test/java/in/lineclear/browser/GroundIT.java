package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import in.lineclear.attempt.panel.GroundPanel;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.Script;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Scene.Cause;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The desk on the ground: its keys, its manners, and what the approaching train shows. */
class GroundIT extends AsTheSampleTrainee {
    @BeforeEach
    void reduceMotion() {
        trainee.reduceMotion();
    }

    private Hands begin(String drill, Predicate<Scene> wanted, String mode, String... steps) {
        return Hands.begin(
                trainee,
                drill,
                Script.of(
                                drill,
                                scenario ->
                                        wanted.test(scenario.start().setting().scene()),
                                steps)
                        .scenario()
                        .seed(),
                mode);
    }

    @Test
    void theKeysAloneLayADetonatorAndABadDistanceIsAskedForAgain() {
        Hands hands = begin(
                "protect-train",
                scene -> scene.is(Cause.FAILURE) && scene.isBroadGauge(),
                "Practice",
                "ground.stand-at-detonators");
        hands.workUntil(run -> run.advice().action() instanceof Lay);
        trainee.page.locator("ground-strip svg").focus();
        IntStream.range(0, 6).forEach(step -> trainee.page.keyboard().press("Shift+ArrowLeft"));
        trainee.page.keyboard().press("Enter");
        trainee.sees("You laid a detonator 600 m behind the train.");
        hands.run.act(new Lay(Item.DETONATOR, Road.OWN, -600));
        hands.checkClock();

        trainee.field("Distance in metres").fill("<b>far</b>");
        trainee.press("Go and do it");
        trainee.sees("“<b>far</b>” cannot be read as a distance");
        hands.checkClock();
        trainee.field("Distance in metres").fill("१,२०० m");
        trainee.press("Go and do it");
        trainee.sees("You laid a detonator 1200 m behind the train.");

        GroundHands ground = new GroundHands(trainee, hands);
        ground.point(new GroundPanel.Spot(Road.OWN, -1300));
        assertThat(trainee.field("Distance in metres").inputValue()).isEqualTo("1300");
        ground.point(new GroundPanel.Spot(Road.OWN, -1300));
        trainee.sees("You put a detonator 1300 m behind the train, which is not a place for one.");
        trainee.photograph("ground-practice");
    }

    @Test
    void aTrainRunsIntoAnUnprotectedRearAndTheDebriefReplaysIt() {
        Hands hands = begin(
                "protect-train",
                scene -> scene.is(Cause.FAILURE) && scene.isBroadGauge(),
                "Practice",
                "ground.stand-at-detonators");
        hands.workUntil(run -> run.advice().action() instanceof Lay);
        while (!hands.run.isOver()) {
            hands.waitFor(60);
        }
        trainee.sees("There has been a collision");
        trainee.follow("Open the debrief");
        trainee.sees("One critical finding fails a drill");
        assertThat(trainee.page.locator(".finding.critical").first().innerText())
                .contains("GR 6.03(1)(i)(b)", "What followed: There was an accident");
        trainee.page.locator("duty-replay ground-strip .crash").waitFor();
        trainee.photograph("ground-debrief");
    }

    @Test
    void anExaminationOnTheGroundGivesNoHelpAndIsMarked() throws Exception {
        String title = Library.shipped().drill("protect-work-site").title();
        trainee.signInAsSample("Examiner");
        Office.setOneDrill(trainee, title, "Sample Trainee (SAMPLE-1)");
        trainee.signInAsSample("Trainee");
        trainee.click(trainee.named(AriaRole.BUTTON, "Begin the examination").first());
        trainee.press("Work drill 1");
        trainee.page.locator(".desk").waitFor();
        centre.whileStopped("update attempt set seed = '1' where mode = 'EXAMINATION' and status = 'OPEN'");

        trainee.signInAsSample("Trainee");
        trainee.open("rulebook");
        trainee.sees("You are sitting an examination");
        trainee.open("study");
        trainee.press("Carry on");
        Hands hands = new Hands(trainee, "protect-work-site", "1");
        hands.workUntil(run -> run.advice().action() instanceof HandOver);
        assertThat(trainee.page.locator("body").innerText())
                .doesNotContain(title, "GR 15.", "Rule book", "Hint", "Station Master's desk");
        trainee.photograph("ground-examination");
        hands.handOver();
        trainee.sees("Passed");
        trainee.sees("Drill 100");
    }

    @Test
    void watchModeShowsEachStepAndThePermitIsPrinted() {
        Hands hands = begin("stalled-on-gradient", Scene::night, "Watch", "ground.write-permit");
        Names names = new Names(hands.run.scenario().start());
        while (!(hands.run.advice().action() instanceof HandOver)) {
            trainee.sees(names.say(hands.run.advice().caption()));
            trainee.press("Step");
            Solver.step(hands.run);
            hands.checkClock();
        }
        trainee.press("Step");
        trainee.click(trainee.page.getByText("Papers to print"));
        trainee.sees("Your last vehicle is No. "
                + hands.run.state().ground().scene().load().numberAtTheSplit());
        trainee.sees("The Guard · ");
        trainee.photograph("ground-papers");
    }
}
