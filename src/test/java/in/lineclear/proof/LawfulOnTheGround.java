package in.lineclear.proof;

import static in.lineclear.proof.LawfulChanges.sometimes;

import in.lineclear.drill.GroundPlan.Ending;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.railway.ground.Deeds;
import in.lineclear.railway.ground.Occurrence;
import in.lineclear.railway.ground.Occurrence.StoodAt;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.Whistled;
import java.util.List;

/** The changes to a duty on the ground that the books allow. */
final class LawfulOnTheGround {
    private static final String WARNINGS =
            "wave-red|show-danger.*|check-tail|rear-flasher|red-flag|side-lamp|flasher|dim-head-light|whistle-(cannot-proceed|acknowledge|danger)|report-at-once|engine-brakes|ask-about-front|send-back";
    private static final String SECURING = "van-brake|van-brake-to-divide|pin-down|wedges|engine-brakes";
    private static final String PUTTING_BACK =
            "lift-near|take-in-flag|turn-lamp-back|flasher-off|head-light-up|whistle-(recall|start)|engine-brakes-off|unpin|wedges-out|van-brake-off";

    static final LawfulChanges.Lawful ENGINE_BRAKES = sometimes(
            "The engine's hand brakes are owed only by a train that stands for a quarter of an hour.",
            mutant -> mutant.original().scenario().fate().ending() == Ending.TRAIN_COMES_EARLY
                    && mutant.step().name().equals("ground.engine-brakes"));

    static final List<LawfulChanges.Lawful> ALL = List.of(
            sometimes(
                    "A train or a recall cuts the walk short, so the deed is never done.",
                    LawfulOnTheGround::isCutShort),
            sometimes(
                    "The first warnings are all wanted at once, in no set order.",
                    mutant -> is(mutant, Kind.SWAPPED, WARNINGS + "|van-brake|inspect")),
            sometimes(
                    "The detonators of a group, and the signals at a work, go down in any order before they are needed.",
                    mutant -> is(mutant, Kind.SWAPPED, "lay-far.*")
                            || is(mutant, Kind.SWAPPED, "site-.*|banner.*|.*-indicator|detonator-signal")),
            sometimes(
                    "Securing and protecting must both be done in time, and either may come first.",
                    mutant -> is(mutant, Kind.SWAPPED, SECURING + "|lay-near|lay-far|read-number|take-token")
                            && !is(mutant, Kind.SWAPPED, "lay-.*")),
            sometimes(
                    "The book sets no order among what follows the protection.",
                    mutant -> is(mutant, Kind.SWAPPED, "lay-far|report|consult|post-keyman|stand-at-detonators")
                            || is(mutant, Kind.SWAPPED, "red-light|lay-near")
                            || is(mutant, Kind.SWAPPED, "inspect|go-ahead")),
            sometimes(
                    "After the recall, things are put back in any order.",
                    mutant -> is(mutant, Kind.SWAPPED, PUTTING_BACK)),
            ENGINE_BRAKES,
            sometimes(
                    "A held train may be protected before its time is up.",
                    mutant -> is(mutant, Kind.SOONER, "show-danger|lay-.*")),
            sometimes(
                    "In fog by day either the flag or the lamp will do; and one book dims the head light where the other switches it off.",
                    mutant -> is(mutant, Kind.CHOICE, "red-flag|dim-head-light")
                            && mutant.value().matches("side-lamp|head-light-off")),
            sometimes(
                    "The Guard need not tell the engine to return.",
                    mutant -> mutant.key().equals("then")),
            sometimes(
                    "The book gives no figure for where the Guard stands, and a termination indicator may stand farther on.",
                    mutant -> is(
                            mutant, Kind.FIGURE, "go-ahead|stand-at-detonators|wait-in-rear|termination-indicator")));

    private LawfulOnTheGround() {}

    private static boolean isCutShort(Mutant mutant) {
        int began = mutant.original().scenario().start().now();
        return mutant.touched().stream()
                .anyMatch(step -> mutant.original().log().stream()
                                .filter(logged -> logged.time()
                                                > began + step.move().t()
                                        && logged.event() instanceof Occurrence
                                        && logged.event().seenAt("")
                                        && !(logged.event() instanceof Told || logged.event() instanceof Whistled))
                                .findFirst()
                                .filter(logged -> logged.event() instanceof StoodAt stood && stood.interrupted())
                                .isPresent()
                        && Deeds.placeOf(
                                        step.before().ground(),
                                        step.action(),
                                        step.before().now())
                                != step.before()
                                        .ground()
                                        .walker()
                                        .at(step.before().now()));
    }

    private static boolean is(Mutant mutant, Kind kind, String names) {
        return mutant.kind() == kind
                && mutant.touched().stream().allMatch(step -> step.name().matches("ground\\.(" + names + ")"));
    }
}
