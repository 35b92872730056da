package in.lineclear.rules;

import static in.lineclear.rules.GroundDuties.CUT_OFF;
import static in.lineclear.rules.GroundDuties.DIVIDED;
import static in.lineclear.rules.GroundDuties.FAILED;
import static in.lineclear.rules.GroundDuties.HELD_UNTIL_A_TRAIN_COMES;
import static in.lineclear.rules.GroundDuties.JERK_CLEAR;
import static in.lineclear.rules.GroundDuties.PILOT;
import static in.lineclear.rules.GroundDuties.PILOT_ON_DOUBLE_LINE;
import static in.lineclear.rules.GroundDuties.PILOT_SURPRISED;
import static in.lineclear.rules.GroundDuties.ahead;
import static in.lineclear.rules.GroundDuties.lay;
import static in.lineclear.rules.GroundDuties.off;
import static in.lineclear.rules.GroundDuties.on;
import static in.lineclear.rules.GroundDuties.whistle;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.drill.Run;
import in.lineclear.drill.Script;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Task;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges of the rules for the ground. */
class GroundCasesTest {
    @ParameterizedTest
    @CsvSource({"1155, false", "1160, true", "1175, true", "1220, true", "1225, false"})
    void theFarGroupMayBeAsFarShortAsItMayBeBeyond(int first, boolean passes) {
        Script s = FAILED.get()
                .instead("ground.lay-far#3", lay(-first - 20))
                .instead("ground.lay-far#2", lay(-first - 10))
                .instead("ground.lay-far", lay(-first));
        assertThat(s.mark().passed()).isEqualTo(passes);
    }

    @Test
    void soMayThePairWhenCommunicationHasFailed() {
        Script s = CUT_OFF.get()
                .instead("ground.lay-far-cut-off#2", lay(-495))
                .instead("ground.lay-far-cut-off", lay(-485));
        assertThat(found(s)).isEmpty();
    }

    @Test
    void aLocoPilotJustOutOfTheCabGoesBackToWhistle() {
        assertThat(found(justOutOfTheCab().modelFrom("ground.whistle-danger"))).isEmpty();
        assertThat(found(justOutOfTheCab().stoppingAt("ground.whistle-danger"))).contains("danger-whistled");
    }

    @Test
    void aHeldGuardWhoGoesBackToTheTrainIsGivenTimeToReturn() {
        Script s = HELD_UNTIL_A_TRAIN_COMES.get().after("ground.lay-far#3", on(Task.CONSULT));
        assertThat(found(s)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"SSL", "LSLS"})
    void afterAJerkTheCodesForLostPressureAndAPartingFit(String code) {
        assertThat(found(PILOT_ON_DOUBLE_LINE.get().after("ground.engine-brakes", whistle(code))))
                .isEmpty();
        assertThat(found(PILOT.get().after("ground.engine-brakes", whistle(code))))
                .containsExactly("whistle-called-for");
    }

    @Test
    void theFlasherMayGoOffOnceTheOtherLineIsKnownToBeClear() {
        assertThat(found(JERK_CLEAR.get().after("ground.consult-before-going", off(Task.REAR_FLASHER))))
                .isEmpty();
        assertThat(found(JERK_CLEAR.get().before("ground.inspect", off(Task.REAR_FLASHER))))
                .containsExactly("warnings-kept-up");
    }

    @Test
    void aTrainIsNotLeftUnsecuredUntilItIsDivided() {
        assertThat(found(DIVIDED.get().modelAfter(7200, "ground.pin-down"))).contains("standing-train-secured");
        assertThat(found(DIVIDED.get().modelAfter(300, "ground.pin-down"))).isEmpty();
    }

    private static Script justOutOfTheCab() {
        Script s = PILOT_SURPRISED.get();
        return s.after("ground.flasher", on(Task.SHOW_DANGER), new Walk(ahead(s, 30)));
    }

    private static List<String> found(Script script) {
        return script.mark().findings().stream().map(Finding::rule).toList();
    }

    @Test
    void theLogSaysWhereAnApproachingTrainComesFrom() {
        assertThat(sightings(GroundDuties.FAILED.get()))
                .singleElement()
                .asString()
                .matches("A train is approaching from \\w+, on your line\\.");
        assertThat(sightings(GroundDuties.PILOT_ON_DOUBLE_LINE.get()))
                .singleElement()
                .asString()
                .endsWith("on the other line.");
        Script divided = GroundDuties.DIVIDED.get();
        assertThat(sightings(divided))
                .containsExactly("A light engine is coming back from "
                        + new Names(divided.scenario().start())
                                .station(divided.scenario()
                                        .start()
                                        .ground()
                                        .scene()
                                        .stretch()
                                        .ahead())
                        + ".");
    }

    private static List<String> sightings(Script script) {
        Names names = new Names(script.scenario().start());
        Run run = script.play();
        run.runOut();
        return run.log().stream()
                .flatMap(logged ->
                        Narrator.tell(logged.event(), script.scenario().post()).stream())
                .map(names::say)
                .filter(words -> words.contains("is approaching") || words.contains("coming back"))
                .toList();
    }

    @Test
    void theDangerSignalIsPutAwayAsTheTrainGoesOn() {
        assertThat(GroundDuties.RECALLED
                        .get()
                        .stoppingAt("ground.signal-start")
                        .play()
                        .state()
                        .ground()
                        .isOn(Task.SHOW_DANGER))
                .isTrue();
        assertThat(GroundDuties.RECALLED.get().play().state().ground().isOn(Task.SHOW_DANGER))
                .isFalse();
    }
}
