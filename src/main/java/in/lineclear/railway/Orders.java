package in.lineclear.railway;

import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.List;

/** Orders to crews and station staff. */
final class Orders {
    private Orders() {}

    static List<Event> give(State state, String station, GiveOrder action) {
        Train train = action.order().isByEye()
                ? Railway.inSight(state, station, action.train())
                : Railway.withinReach(state, station, action.train());
        List<Event> events =
                new ArrayList<>(List.of(new Ordered(station, action.order(), train.id(), action.target())));
        switch (action.order()) {
            case CHECK_COMPLETE ->
                NotPossible.unless(
                        !(train.is(Phase.IN_SECTION) && train.progress().to().equals(station)), Refusal.TRAIN_NOT_IN);
            case START -> {
                NotPossible.unless(train.powered(), Refusal.NO_ENGINE);
                NotPossible.unless(!train.is(Phase.SHUNTING), Refusal.SHUNTING);
                NotPossible.unless(train.is(Phase.STANDING) || train.is(Phase.PREPARING), Refusal.TRAIN_NOT_IN);
            }
            case BRIEF, EXPLAIN_RULES -> {
                NotPossible.unless(train.powered(), Refusal.NO_ENGINE);
                boolean understands = train.stock().conversant() || action.order() == Order.EXPLAIN_RULES;
                events.add(
                        new CrewReplied(station, train.id(), understands ? Remark.UNDERSTOOD : Remark.NOT_CONVERSANT));
            }
            case DRAW_AHEAD -> events.add(Shunting.drawAhead(state, station, train));
            case ISOLATE -> NotPossible.unless(action.target().matches("[0-9]{1,4}"), Refusal.NO_DISTANCE);
            case TAKE_ASSURANCE, SEND_REGISTER, CUT_OFF, SECURE ->
                NotPossible.unless(train.is(Phase.STANDING), Refusal.TRAIN_NOT_IN);
            case DETACH -> events.add(Shunting.detach(state, station, train));
            case ATTACH ->
                events.add(
                        Shunting.attach(state, station, train, Railway.withinReach(state, station, action.target())));
            case SHUNT -> events.add(Shunting.toLine(state, station, train, action.target()));
            default -> {}
        }
        events.addAll(Inspection.after(state, station, action.order(), train));
        return events;
    }
}
