package in.lineclear.railway;

import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Exploded;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Event.Overran;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What happens as a train under power goes from one track to the next. */
final class Passing {
    private final State state;
    private final Layout layout;
    private final Train train;
    private final List<Event> events = new ArrayList<>();

    private Passing(State state, Train train) {
        this.state = state;
        this.layout = state.layout();
        this.train = train;
    }

    static List<Event> onTo(State state, Train train, String next) {
        Passing passing = new Passing(state, train);
        Layout layout = state.layout();
        layout.stopSignalAtEndOf(train.place().headTrack(), train.facing()).ifPresent(passing::signal);
        String station = layout.track(next).station();
        if (!station.isEmpty()
                && layout.track(train.place().headTrack()).station().isEmpty()) {
            passing.events.add(new Sighted(station, train.progress().from(), train.id()));
            if (state.paperwork().liveWith(train.id()).stream().anyMatch(paper -> paper.form() == Form.T_609)) {
                passing.events.add(new Reported(
                        station,
                        train.progress().from(),
                        Report.PORTION_LEFT,
                        Fields.BLANK.with(Field.TRAIN, train.id())));
            }
            if (passing.explodes(
                    Measure.DETONATORS_OUTSIDE_HOME, station, train.progress().from())) {
                passing.events.add(Befell.loss(train.id(), Condition.ASLEEP));
            }
        }
        return passing.events;
    }

    private void signal(Signal signal) {
        boolean wrongLine = layout.isOnTheWrongLine(train.place().headTrack(), train.facing());
        boolean following = state.has(train, Condition.FOLLOWING);
        if (!following) {
            passed(signal, wrongLine);
        }
        Optional<String> ahead =
                signal.kind() == SignalKind.HUT ? Optional.empty() : layout.neighbour(signal.station(), train.facing());
        if (signal.kind() == SignalKind.STARTER) {
            ahead.ifPresent(to -> explodes(Measure.DETONATORS_BEYOND_STARTER, signal.station(), to));
        } else if (signal.kind() == SignalKind.ADVANCED_STARTER && ahead.isPresent()) {
            events.add(
                    following
                            ? new Followed(signal.station(), ahead.get(), train.id(), wrongLine)
                            : new EnteredSection(signal.station(), ahead.get(), train.id(), wrongLine));
            if (train.is(Phase.LEAVING) && train.kind().isHauled()) {
                events.add(Inspection.seen(state, train, signal.station(), ahead.get(), Stage.LEAVING));
            }
        }
    }

    private void passed(Signal signal, boolean wrongLine) {
        boolean atOn = wrongLine || !state.isOff(signal);
        Optional<Signal> callingOn = layout.callingOn(signal).filter(below -> !wrongLine && state.isOff(below));
        if (callingOn.isPresent()) {
            events.add(new SignalPassed(callingOn.get().id(), train.id(), false));
            events.add(Befell.gain(train.id(), Condition.CALLED_ON));
        } else if (atOn && state.has(train, Condition.ASLEEP)) {
            events.add(new RanPast(signal.station(), train.id(), signal.id()));
        } else if (atOn && state.has(train, Condition.COMMITTED)) {
            // It was OFF when the crew last could see it, so the authority that it gave stands.
            events.add(new Overran(signal.station(), train.id(), signal.id()));
            events.add(new SignalPassed(signal.id(), train.id(), false));
        } else {
            events.add(new SignalPassed(signal.id(), train.id(), atOn));
        }
    }

    private boolean explodes(Measure detonators, String station, String to) {
        return state.isInPlace(detonators, station, to)
                && events.add(new Exploded(station, to, train.id(), detonators));
    }
}
