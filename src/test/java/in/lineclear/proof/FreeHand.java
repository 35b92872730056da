package in.lineclear.proof;

import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Report;
import in.lineclear.railway.Train;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Task;
import in.lineclear.rules.Result;
import in.lineclear.staff.Advice;
import in.lineclear.staff.Latitude;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** The model Station Master with a seeded freedom: any lawful order, any lawful alternative, and longer waits. */
final class FreeHand {
    private static final int LONGEST_DAWDLE = 600;
    private static final int LONGEST_NOD = 240;
    private static final int LONGEST_HESITATION = 8;
    /** More hesitations than this would let a train run through unanswered. */
    private static final int MOST_WAITS_IN_A_ROW = 3;

    private static final int MOST_STEPS = 3000;

    private static final Set<Report> ALARMING = EnumSet.of(
            Report.DANGER,
            Report.NO_AUTHORITY,
            Report.TRACK_SUSPECT,
            Report.TRACTION_FIRE,
            Report.FOUL,
            Report.RAIL_WORK_WANTED,
            Report.STABLE_WANTED,
            Report.TRAIN_FOUND,
            Report.BLOCK_WANTED);

    final Run run;
    final Set<String> freedoms = new TreeSet<>();
    private final Set<String> reported = new TreeSet<>();
    private final Random dice;
    private final Latitude latitude;

    FreeHand(Scenario scenario, long seed) {
        run = new Run(scenario, Worked.LIBRARY.book());
        dice = new Random(seed * 0x9E3779B97F4A7C15L);
        latitude = new Latitude(String.valueOf(seed), freedoms::add);
    }

    Result work() {
        double slowness = List.of(0.0, 0.1, 0.4).get(dice.nextInt(3));
        int waitsInARow = 0;
        for (int steps = 0; !run.isOver() && steps < MOST_STEPS; steps++) {
            Advice advice = run.advice(run.scenario().post(), latitude);
            Action action = advice.action();
            if (action == null) {
                reportATrain().ifPresentOrElse(run::act, () -> run.waitAsAdvised(advice));
            } else if (dice.nextDouble() < slowness && waitsInARow++ < MOST_WAITS_IN_A_ROW) {
                dawdle(action);
                continue;
            } else if (action instanceof HandOver && dice.nextBoolean()) {
                freedoms.add("stays until the line is quiet");
                if (!run.waitUntil(run.t() + LONGEST_DAWDLE)) {
                    run.act(action);
                }
            } else if (action instanceof IssueForm issue
                    && issue.form().isAuthorityToProceed()
                    && dice.nextInt(6) == 0) {
                spoil(issue);
            } else {
                run.act(action);
                if (bearsRepeating(action) && dice.nextInt(3) == 0) {
                    freedoms.add("makes doubly sure");
                    run.act(action);
                }
            }
            waitsInARow = 0;
        }
        return run.runOut();
    }

    /** With nothing else to do, a Station Master may give the Controller a train's departure, or test the telephone. */
    private Optional<Call> reportATrain() {
        String post = run.scenario().post();
        if (run.scenario().isOnTheGround() || dice.nextInt(4) > 0) {
            return Optional.empty();
        }
        Optional<Call> call = run.state().trains().values().stream()
                .filter(train -> train.is(Phase.IN_SECTION)
                        && train.progress().from().equals(post)
                        && !train.kind().isLoose())
                .map(Train::id)
                .filter(reported::add)
                .findFirst()
                .map(train -> new Call(
                        Means.CONTROL_PHONE,
                        Railway.CONTROL,
                        Message.TRAIN_LEFT,
                        Fields.BLANK.with(Field.TRAIN, train)))
                .or(() -> Optional.of(new Call(Means.CONTROL_PHONE, Railway.CONTROL, Message.HELLO, Fields.BLANK))
                        .filter(any -> reported.add(Railway.CONTROL)));
        call.ifPresent(any -> freedoms.add("speaks to the Controller unasked"));
        return call;
    }

    /** What concerns a moving train, or a neighbour who is waiting on the bell, brooks only a moment's delay. */
    private void dawdle(Action action) {
        freedoms.add("longer wait");
        boolean pressing = run.scenario().isOnTheGround()
                || isAnEmergencyInHand()
                || action instanceof RingBell
                || action instanceof TurnInstrument
                || (action instanceof Call call
                        && Set.of(Message.TRAIN_LEFT, Message.OBSTRUCTED, Message.OVERDUE)
                                .contains(call.message()))
                || (action instanceof GiveOrder order
                        && Set.of(Order.CHECK_COMPLETE, Order.ALL_RIGHT).contains(order.order()));
        run.waitUntil(run.t()
                + 1
                + dice.nextInt(pressing ? LONGEST_HESITATION : mayFallOverdue() ? LONGEST_NOD : LONGEST_DAWDLE));
    }

    /** Nobody may sleep through the time at which a train that has stuck in the section must be reported. */
    private boolean mayFallOverdue() {
        return run.state().trains().values().stream()
                .anyMatch(
                        train -> train.is(Phase.IN_SECTION) && !train.progress().running());
    }

    /** For half an hour after an alarm, the books ask for everything at once. */
    private boolean isAnEmergencyInHand() {
        return run.log().stream()
                .filter(logged -> logged.time() > run.state().now() - 1800)
                .map(Logged::event)
                .filter(event -> event.seenAt(run.scenario().post()))
                .anyMatch(event -> event instanceof Escaped
                        || event instanceof Misrung
                        || (event instanceof Seen seen && !seen.signs().isEmpty())
                        || (event instanceof BellRung bell
                                && bell.code().beats().startsWith("6"))
                        || (event instanceof Spoke spoke
                                && Set.of(Message.OVERDUE, Message.TRAIN_UNSAFE, Message.BLOCK_TAKEN)
                                        .contains(spoke.message()))
                        || (event instanceof Reported news && ALARMING.contains(news.report())));
    }

    /** A second look, or a second word to the Controller about the same trouble, breaks no rule. */
    private static boolean bearsRepeating(Action action) {
        return (action instanceof GiveOrder order && order.order() == Order.CHECK_COMPLETE)
                || (action instanceof Perform perform
                        && Set.of(Task.CHECK_TAIL, Task.WAVE_RED, Task.REPORT, Task.CONSULT, Task.INSPECT)
                                .contains(perform.task()))
                || (action instanceof Call call
                        && call.to().equals(Railway.CONTROL)
                        && call.message().isForAnEmergency());
    }

    private void spoil(IssueForm issue) {
        freedoms.add("spoiled form");
        run.act(new IssueForm(
                issue.form(), Fields.BLANK.with(Field.TO, issue.fields().word(Field.TO))));
        run.act(new HandleForm(issue.form(), Handling.CANCEL, run.scenario().post(), null));
    }
}
