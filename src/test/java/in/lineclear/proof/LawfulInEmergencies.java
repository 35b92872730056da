package in.lineclear.proof;

import static in.lineclear.proof.LawfulChanges.sometimes;

import in.lineclear.proof.LawfulChanges.Lawful;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Booking;
import in.lineclear.railway.Event.LeftSite;
import in.lineclear.railway.Field;
import in.lineclear.railway.Message;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What the books allow, other than what the model does, in the drills on emergencies, station work and works. */
final class LawfulInEmergencies {
    private static final Set<String> STOPPING = Set.of(
            "stop-signal",
            "throw-back",
            "call-crew",
            "check-complete",
            "keep-back",
            "clear-starter",
            "hold-outside",
            "passengers-first");
    private static final Set<String> ALARMS = Set.of(
            "stop-and-examine",
            "no-tail-lamp",
            "train-divided",
            "running-away",
            "without-authority",
            "obstruction-danger",
            "cancel-for-danger",
            "acknowledge",
            "check-complete",
            "train-entering",
            "signal-the-guard");
    private static final Set<String> AT_THE_TRAIN = Set.of(
            "examine",
            "cut-off",
            "put-right",
            "isolate",
            "fight-fire",
            "restore-token",
            "intact-register",
            "arrival-register",
            "guard-signs",
            "cancel-push-back",
            "cancel-after-push-back",
            "verify-last-vehicle",
            "detach-to-fetch",
            "secure",
            "set-against",
            "clamp-against",
            "clear-last-stop-signal",
            "close",
            "clear-starter",
            "train-out",
            "draw-clear");
    private static final Set<String> BEFORE_A_MOVEMENT = Set.of(
            "is-line-clear",
            "brief-without-guard",
            "send-engineer",
            "write-warning",
            "sign-caution",
            "write-push-back",
            "write-return-memo",
            "write-draw-ahead",
            "depute-pilotman",
            "write-starting-permit",
            "write-machine-order",
            "sign-machine-order",
            "write-pass-last-stop",
            "set-points",
            "clear-last-stop-signal",
            "give-token",
            "clamp-for-units",
            "pilot-in",
            "pilot-portion",
            "write-optional",
            "write-pilot-in",
            "write-obstructed-line",
            "call-on",
            "run-round",
            "write-start-memo",
            "pilot-out",
            "clear-starter",
            "unclamp");

    static final List<Lawful> OMISSIONS = List.of(
            sometimes(
                    "Signals need not be cleared for a train that is then stopped at the station",
                    mutant -> Set.of("clear-starter", "clear-last-stop-signal", "give-token")
                                    .contains(name(mutant))
                            && Math.min(
                                            LawfulOmissions.next(mutant, "keep-back"),
                                            LawfulOmissions.next(mutant, "throw-back"))
                                    < Integer.MAX_VALUE),
            sometimes(
                    "Nor need the Home, for a train that must then be kept outside it",
                    mutant -> name(mutant).equals("clear-home")
                            && LawfulOmissions.next(mutant, "hold-outside") < Integer.MAX_VALUE),
            sometimes(
                    "Nothing need be made ready for a train that goes back to the station that it left",
                    mutant -> name(mutant).equals("clear-home")
                            && mutant.original().log().stream()
                                    .anyMatch(logged -> logged.event() instanceof LeftSite left
                                            && left.result().booking().equals(Booking.NONE)
                                            && left.result()
                                                    .progress()
                                                    .from()
                                                    .equals(mutant.original()
                                                            .scenario()
                                                            .post()))),
            sometimes(
                    "A Line Clear that the instrument never shows is given and entered afresh by telephone",
                    mutant -> Set.of("give-line-clear", "write-line-clear").contains(name(mutant))
                            && mutant.original().steps().stream()
                                    .anyMatch(step -> step.name().equals("tell-suspend-instrument"))),
            sometimes(
                    "SR 4.29/3(i) lets Stop and Examine go by telephone alone",
                    mutant -> name(mutant).equals("stop-and-examine")));

    static final List<Lawful> OTHERS = List.of(
            sometimes(
                    "Messages and precautions may come in any order, so long as each is in time",
                    mutant -> mutant.kind() == Kind.SWAPPED
                            && mutant.touched().stream()
                                    .anyMatch(step -> step.name().matches("(tell|arrange|remove)-.*"))),
            sometimes(
                    "The book sets no order among the ways of stopping a train, nor among the alarms",
                    swapsWithin(STOPPING).or(swapsWithin(ALARMS))),
            sometimes("Nor among the things that are done to a train once it stands", swapsWithin(AT_THE_TRAIN)),
            sometimes(
                    "Papers, orders, points and clamps are all due before a special movement, in no set order",
                    swapsWithin(BEFORE_A_MOVEMENT)),
            sometimes(
                    "No clause sets an earliest time for preparing a special movement, or for an alarm once its cause is known",
                    mutant -> mutant.kind() == Kind.SOONER
                            && mutant.touched().stream()
                                    .anyMatch(
                                            step -> step.name().matches("(tell|arrange)-.*|stop-and-examine")
                                                    || (BEFORE_A_MOVEMENT.contains(step.name())
                                                            && !step.advice()
                                                                    .clause()
                                                                    .matches(
                                                                            "GR (14|8|5)\\..*|SR 4\\.(02|35/1|09).*|GR 4\\.35.*|SR 6\\.02.*")))),
            sometimes(
                    "No clause asks for a Private Number with these messages",
                    mutant -> mutant.kind() == Kind.BLANK
                            && mutant.key().equals("privateNumber")
                            && name(mutant)
                                    .matches("tell-(acknowledge|block-clear-control|train-unsafe.*|runs-without)")
                            && !isAboutTheCrew(mutant)),
            sometimes(
                    "SR 4.12/2(b) binds the crew to its speed whether or not the authority repeats it",
                    mutant -> mutant.kind() == Kind.BLANK
                            && name(mutant).equals("write-push-back")
                            && mutant.key().equals("limitKmph")),
            sometimes(
                    "An authority for a stopped train need not name a station",
                    mutant -> name(mutant).equals("write-fresh-authority")
                            && mutant.key().equals("to")),
            sometimes(
                    "Either departure signal may be thrown back first",
                    mutant -> mutant.kind() == Kind.LINE
                            && Set.of("throw-back", "keep-back").contains(name(mutant))),
            sometimes(
                    "T/509 lets a piloted movement in as well as T/369(3b)",
                    mutant -> mutant.kind() == Kind.FORM
                            && mutant.value().equals("T/509")
                            && Set.of("write-optional", "write-pilot-in").contains(name(mutant))),
            sometimes(
                    "The book has a fire fought with whatever is at hand, and a fault reported in whatever words",
                    mutant -> mutant.kind() == Kind.CHOICE
                            && List.of(
                                            "fight-fire pour-water",
                                            "tell-fire-traction-power switch-off",
                                            "tell-switch-off-traction-power fire",
                                            "tell-train-unsafe-control switch-off",
                                            "tell-fire-control train-unsafe",
                                            "tell-all-right-control train-unsafe",
                                            "put-right cut-off")
                                    .contains(name(mutant) + " " + mutant.value())),
            sometimes(
                    "A word with the crew serves for an examination where the book asks only what the crew knows",
                    mutant -> mutant.kind() == Kind.CHOICE
                            && Set.of("examine", "warn-at-the-home").contains(name(mutant))
                            && Set.of("brief", "call-crew", "send-register", "examine")
                                    .contains(mutant.value())));

    private LawfulInEmergencies() {}

    /** Word to a neighbour of a silent crew, or of a train without a Guard, must carry a Private Number. */
    private static boolean isAboutTheCrew(Mutant mutant) {
        return mutant.step().advice().action() instanceof Call call
                && !name(mutant).matches("tell-train-unsafe-.*")
                && (call.fields().says(Field.TROUBLE, Term.CREW_SILENT)
                        || call.fields().says(Field.TROUBLE, Term.GUARD_SILENT)
                        || (call.message() == Message.RUNS_WITHOUT
                                && !call.fields().says(Field.WITHOUT, Term.NO_BRAKE_VAN)));
    }

    private static String name(Mutant mutant) {
        return mutant.step().name();
    }

    private static Predicate<Mutant> swapsWithin(Set<String> steps) {
        return mutant -> mutant.kind() == Kind.SWAPPED
                && mutant.touched().stream().map(Step::name).allMatch(steps::contains);
    }
}
