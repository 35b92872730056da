package in.lineclear.proof;

import static in.lineclear.proof.LawfulChanges.sometimes;

import in.lineclear.drill.Script;
import in.lineclear.proof.LawfulChanges.Lawful;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Booking;
import in.lineclear.railway.Event.ClearedSection;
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
            "take-assurance",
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
    private static final Set<String> AT_EITHER_END = Set.of(
            "check-complete",
            "restore-token",
            "train-out",
            "close",
            "set-points",
            "clear-home",
            "train-entering",
            "obstruction-removed",
            "keep-back");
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
                    "Nor for one that then comes in divided: it stops, and is examined here",
                    mutant -> Set.of("clear-starter", "clear-last-stop-signal", "give-token")
                                    .contains(name(mutant))
                            && LawfulOmissions.next(mutant, "train-divided") < Integer.MAX_VALUE),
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
                    "Nor need it be repeated, rung for or cancelled, since the fresh one is for the same train",
                    mutant -> name(mutant).equals("cancel-by-telephone")
                                    && LawfulOmissions.next(mutant, "ask-by-telephone") < Integer.MAX_VALUE
                                    && mutant.original().steps().stream()
                                            .anyMatch(step -> step.name().equals("tell-suspend-instrument"))
                            || Set.of("repeat-number", "is-line-clear").contains(name(mutant))
                                    && LawfulOmissions.next(mutant, "tell-suspend-instrument") < Integer.MAX_VALUE),
            sometimes(
                    "If Train Out is first rung later, it is that one which is answered with five beats",
                    mutant -> name(mutant).equals("train-out") && LawfulOmissions.next(mutant, "train-out-again") == 2),
            sometimes(
                    "A request that is going to be refused need not be made",
                    mutant -> name(mutant).equals("ask-line-clear")
                            && LawfulOmissions.next(mutant, "write-line-clear-refused") == 2),
            sometimes(
                    "A station that can take no train may say so unasked, and answer Call Attention when it is rung again",
                    mutant -> name(mutant).equals("acknowledge")
                            && (LawfulOmissions.next(mutant, "refuse") == 1
                                    || LawfulOmissions.next(mutant, "refuse-by-bell") == 1)
                            && mutant.original().steps().stream()
                                    .anyMatch(step -> Set.of("arrange-sand", "refuse-by-bell")
                                            .contains(step.name()))),
            sometimes(
                    "GR 6.09(9)(b) asks for the Return Memo only where there are more lines than one",
                    mutant -> name(mutant).equals("write-return-memo")
                            && !mutant.step().before().layout().isDoubleLine()
                            && (mutant.kind() == Kind.LEFT_OUT || mutant.kind() == Kind.FORM)),
            sometimes(
                    "BWM 3.5(b) lets a train be received while loose vehicles are coming, if the yard makes that safe",
                    mutant -> name(mutant).equals("hold-outside")
                            && LawfulOmissions.next(mutant, "warn-of-the-runaway") < Integer.MAX_VALUE),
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
                    "Nor for asking a Line Clear that Obstruction Danger then refuses or takes back",
                    mutant -> mutant.kind() == Kind.SOONER
                            && name(mutant).equals("ask-controller")
                            && mutant.touched().stream()
                                    .anyMatch(step -> Set.of("cancel-for-danger", "write-line-clear-refused")
                                            .contains(step.name()))),
            sometimes(
                    "The section is clear of loose vehicles once they are in the yard, though they may still be rolling",
                    mutant -> mutant.kind() == Kind.SOONER
                            && name(mutant).equals("obstruction-removed")
                            && mutant.original().log().stream()
                                    .anyMatch(logged -> logged.event() instanceof ClearedSection in
                                            && in.station()
                                                    .equals(mutant.original()
                                                            .scenario()
                                                            .post())
                                            && logged.time()
                                                    <= mutant.step().before().now()
                                                            - Integer.parseInt(mutant.value()))),
            sometimes(
                    "The business of one end of the station does not wait for that of the other",
                    swapsWithin(AT_EITHER_END).and(LawfulInEmergencies::isAtBothEnds)),
            sometimes(
                    "The bell may be answered before or after work on a train, and the road made ready before its crew is spoken to",
                    swapsWithin(Set.of("put-right", "acknowledge"))
                            .or(swapsWithin(Set.of("hold-outside", "acknowledge")))
                            .or(swapsWithin(Set.of("warn-at-the-home", "set-points")))
                            .or(swapsWithin(Set.of("write-fresh-authority", "clear-home")))),
            sometimes(
                    "A train that has stopped at the Home may be called on past it",
                    mutant -> mutant.kind() == Kind.LINE
                            && name(mutant).equals("clear-home")
                            && mutant.value().endsWith("-calling-on")),
            sometimes(
                    "Only a Caution Order and Monday's register must give the restrictions in their order along the line",
                    mutant -> mutant.kind() == Kind.CHOICE
                            && Set.of("tell-cautions-in-force-reliever", "write-charge-taken")
                                    .contains(name(mutant))
                            && mutant.key().equals("cautions")
                            && Script.fields(mutant.step().action()).list(Field.CAUTIONS).stream()
                                    .allMatch(mutant.value()::contains)),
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
                    "Loose vehicles may be turned into any free loop, and derailed if nobody is aboard",
                    mutant -> mutant.step().advice().serves().contains("BWM 3.5(b)")
                            && ((name(mutant).equals("set-points") && mutant.kind() == Kind.LINE)
                                    || (name(mutant).equals("arrange-sand")
                                            && mutant.value().equals("derailer")))),
            sometimes(
                    "A crew that stands at the Home may be warned in person",
                    mutant -> name(mutant).equals("warn-of-the-runaway")
                            && mutant.value().equals("brief")),
            sometimes(
                    "SR 4.42/4(iv) lets the Guard's attention be drawn in any way",
                    mutant -> name(mutant).equals("signal-the-guard")
                            && mutant.value().equals("call-crew")),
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

    /** The look at a last vehicle names no neighbour of its own, so a road that is set after it is for another train. */
    private static boolean isAtBothEnds(Mutant mutant) {
        return name(mutant).equals("check-complete")
                ? Set.of("set-points", "clear-home")
                        .contains(mutant.touched().get(1).name())
                : mutant.touched().stream()
                                .map(step -> step.advice().caption().args().get("other"))
                                .distinct()
                                .count()
                        == 2;
    }

    private static String name(Mutant mutant) {
        return mutant.step().name();
    }

    private static Predicate<Mutant> swapsWithin(Set<String> steps) {
        return mutant -> mutant.kind() == Kind.SWAPPED
                && mutant.touched().stream().map(Step::name).allMatch(steps::contains);
    }
}
