package in.lineclear.drill;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.ground.Approach;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Motion;
import in.lineclear.railway.ground.Occurrence.Did;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.TrainMoved;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Side;
import in.lineclear.railway.ground.Task;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rulebook.WhistleSignal;
import java.util.List;

/** What the others on the ground do at once in answer to the trainee. The ground is as the trainee's action left it. */
record Replies(Ground ground, Fate fate, Rulebook book, int now) {
    private static final int METRES_FOR_A_RUN = 200;
    private static final double BACKING_METRES_A_SECOND = 2;
    private static final double LEAVING_METRES_A_SECOND = 8;

    List<Event> to(Event event) {
        if (event instanceof PaperIssued) {
            return tell(Cue.DIVIDED);
        }
        if (event instanceof Whistled whistled) {
            return whistled.blasts().equals(book.whistle(WhistleSignal.CANNOT_PROCEED))
                            && !ground.knows(Cue.GUARD_WAVES)
                    ? tell(Cue.GUARD_WAVES)
                    : List.of();
        }
        return event instanceof Did did && did.on() ? to(did.task()) : List.of();
    }

    private List<Event> to(Task task) {
        return switch (task) {
            case WAVE_RED ->
                ground.knows(Cue.DIVIDED)
                        ? List.of()
                        : List.of(new Whistled(book.whistle(WhistleSignal.ACKNOWLEDGE_GUARD), false));
            case ASK_ABOUT_FRONT -> tell(Parties.isAssistantOut(ground.scene()) ? Cue.FRONT_IN_HAND : Cue.NOBODY_AHEAD);
            case INSPECT -> tell(fate.fouled() ? Cue.FOUND_FOUL : Cue.FOUND_CLEAR);
            case CONSULT -> tell(Cue.CONSULTED);
            case REPORT -> tell(ground.scene().has(Scene.Circumstance.CUT_OFF) ? Cue.NO_ANSWER : Cue.STATION_ANSWERS);
            case READ_NUMBER ->
                List.of(new Told(Cue.NUMBER_READ, ground.scene().load().numberAtTheSplit()));
            case SIGNAL_BACK -> back();
            case SIGNAL_START, START -> start();
            case SIGNAL_PAST -> Approach.drawPast(ground, now);
            default -> List.of();
        };
    }

    private List<Event> back() {
        boolean wanted = (ground.scene().is(Scene.Cause.MUST_BACK) && !ground.knows(Cue.IN_SIGHT))
                || ground.knows(Cue.WILL_PUSH_BACK);
        return !wanted || ground.knows(Cue.BACKING)
                ? tell(Cue.CANNOT_MOVE)
                : move(
                        ground.knows(Cue.WILL_PUSH_BACK)
                                ? -METRES_FOR_A_RUN
                                : -ground.scene().backTo(),
                        BACKING_METRES_A_SECOND,
                        Cue.BACKING);
    }

    private List<Event> start() {
        boolean ready = fate.ending() == GroundPlan.Ending.PUSH_BACK
                ? ground.knows(Cue.STOOD)
                : ground.knows(ground.scene().is(Scene.Cause.STALL) ? Cue.AIR_READY : Cue.RECALLED);
        return ready
                ? move(ground.at(Side.FRONT, Scene.REACH), LEAVING_METRES_A_SECOND, Cue.LEFT)
                : tell(Cue.CANNOT_MOVE);
    }

    private List<Event> move(int to, double speed, Cue cue) {
        return ground.hasHandBrakesOn()
                ? tell(Cue.BRAKES_BINDING)
                : List.of(new TrainMoved(Motion.steady(ground.train().at(now), to, now, speed), true), Told.of(cue));
    }

    private static List<Event> tell(Cue cue) {
        return List.of(Told.of(cue));
    }
}
