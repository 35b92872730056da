package in.lineclear.railway;

import in.lineclear.railway.Action.ChangeEnds;
import in.lineclear.railway.Action.Decline;
import in.lineclear.railway.Action.Drive;
import in.lineclear.railway.Action.Halt;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Event.LegStarted;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.Reached;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Event.Stopped;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What comes of a crew's actions. Nothing here stops a crew from passing a signal at ON. */
final class Driving {
    private Driving() {}

    static List<Event> decide(State state, Train train, Action action) {
        NotPossible.unless(train.place().leg() == null, Refusal.TRAIN_MOVING);
        if (action instanceof Drive drive) {
            return drive(state, train, drive);
        }
        if (action instanceof Halt) {
            return halt(state, train);
        }
        if (action instanceof Decline decline) {
            return List.of(new CrewDeclined(state.stationOf(train), train.id(), decline.why()));
        }
        NotPossible.unless(action instanceof ChangeEnds && !train.kind().isHauled(), Refusal.NOT_YOURS);
        List<String> tracks = new ArrayList<>(train.place().tracks());
        Collections.reverse(tracks);
        return List.of(
                new Reached(train.id(), new Place(train.facing().opposite(), tracks, train.tailAt(state.now()), null)));
    }

    /** A leg ends when the head or the tail comes to the end of a track, so the tracks under a train do not change in it. */
    private static List<Event> drive(State state, Train train, Drive drive) {
        Layout layout = state.layout();
        Direction way = train.facing();
        Place place = train.place();
        List<Event> events = new ArrayList<>();
        if (train.is(Phase.STANDING)) {
            events.add(new Started(state.stationOf(train), train.id()));
        }
        List<String> tracks = place.tracks();
        if (layout.endOf(place.headTrack(), way).metres() == place.head()) {
            if (Route.trailsThrough(state, place.headTrack(), way)) {
                return List.of(new Accident(train.id(), "", place.head()));
            }
            String next = Route.next(state, place.headTrack(), way)
                    .orElseThrow(() -> new NotPossible(Refusal.POINTS_NOT_SET));
            events.addAll(passing(state, train, next));
            tracks = Copies.append(tracks, next);
        }
        int headRoom = Math.abs(layout.endOf(tracks.get(tracks.size() - 1), way).metres() - place.head());
        int tailRoom = Math.abs(layout.endOf(tracks.get(0), way).metres() - train.tailAt(state.now()));
        int to = place.head() + way.sign() * Math.min(headRoom, tailRoom);
        events.add(new LegStarted(
                train.id(),
                new Place(
                        way,
                        tracks,
                        place.head(),
                        Leg.at(drive.speedKmph(), place.head(), to, state.now(), drive.onSight()))));
        return events;
    }

    private static List<Event> passing(State state, Train train, String next) {
        Layout layout = state.layout();
        List<Event> events = new ArrayList<>();
        layout.stopSignalAtEndOf(train.place().headTrack(), train.facing()).ifPresent(signal -> {
            events.add(new SignalPassed(signal.id(), train.id(), !state.isOff(signal)));
            if (signal.kind() == SignalKind.ADVANCED_STARTER) {
                layout.neighbour(signal.station(), train.facing())
                        .ifPresent(to -> events.add(new EnteredSection(signal.station(), to, train.id())));
            }
        });
        String station = layout.track(next).station();
        if (!station.isEmpty()
                && layout.track(train.place().headTrack()).station().isEmpty()) {
            events.add(new Sighted(station, train.progress().from(), train.id()));
        }
        return events;
    }

    private static List<Event> halt(State state, Train train) {
        List<Event> events = new ArrayList<>(stop(state, train));
        if (!train.is(Phase.ARRIVING)) {
            state.layout()
                    .stopSignalAtEndOf(train.place().headTrack(), train.facing())
                    .ifPresent(signal -> events.add(new HeldAtSignal(signal.station(), train.id(), signal.id())));
        }
        return events;
    }

    /** A train that comes to a stand inside a station has arrived, and its crew gives up the messages it carries. */
    static List<Event> stop(State state, Train train) {
        List<Event> events = new ArrayList<>(List.of(new Stopped(train.id())));
        if (train.is(Phase.ARRIVING)) {
            String station = train.progress().to();
            events.add(new Arrived(station, train.progress().from(), train.id()));
            state.paperwork().liveWith(train.id()).stream()
                    .filter(paper -> paper.form().isMessage() && !paper.issuer().equals(station))
                    .forEach(paper -> events.add(
                            new PaperDelivered(station, train.id(), paper.with(station, Paper.Status.LIVE))));
        }
        return events;
    }
}
