package in.lineclear.attempt.panel;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.panel.Frame.Mark;
import in.lineclear.drill.Names;
import in.lineclear.railway.Aspect;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Interlocking;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Obstruction;
import in.lineclear.railway.Place;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Restriction;
import in.lineclear.railway.Route;
import in.lineclear.railway.State;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Train;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows a run's events and takes a frame whenever the picture changes. In the dark it sees only what the post can. */
final class Camera {
    private final String post;
    private final boolean dark;
    private final Names names;
    private final Map<String, Set<Means>> foundDead = new TreeMap<>();
    private final List<Mark> accident = new ArrayList<>();
    private final Formations formations = new Formations();
    private final Hazards hazards;
    private State state;
    private int seen;
    private Frame.@Nullable Picture last;

    Camera(State start, String post, Sight sight) {
        this.state = start;
        this.post = post;
        this.dark = sight == Sight.OWN_YARD;
        this.hazards = new Hazards(post, sight);
        this.names = new Names(start);
    }

    /** The frames since the last call. The log is the whole of it, each time. */
    List<Frame> frames(List<Logged> log) {
        List<Frame> frames = new ArrayList<>();
        if (last == null) {
            take(frames);
        }
        for (; seen < log.size(); seen++) {
            Logged logged = log.get(seen);
            formations.note(logged.event(), state);
            state = state.at(logged.time()).after(logged.event());
            hazards.note(logged.event(), state);
            note(logged.event());
            if (seen + 1 == log.size() || log.get(seen + 1).time() > logged.time()) {
                take(frames);
            }
        }
        return frames;
    }

    private void take(List<Frame> frames) {
        Frame.Picture picture = picture();
        if (!picture.equals(last)) {
            frames.add(new Frame(state.now(), picture));
        }
        last = picture;
    }

    private void note(Event event) {
        if (event instanceof Accident crash) {
            List<String> tracks = state.train(crash.train()).place().tracks();
            accident.add(new Mark(tracks, crash.metres(), crash.metres(), text("panel.accident"), ""));
        } else if (event instanceof NoAnswer silence && silence.station().equals(post)) {
            state.layout().neighbours(post).stream()
                    .filter(other -> silence.to().equals(other) || silence.to().equals(Railway.CONTROL))
                    .forEach(other -> deadTowards(other).add(silence.means()));
        } else if (event instanceof MeansRestored restored && restored.seenAt(post)) {
            restored.means()
                    .forEach(deadTowards(restored.from().equals(post) ? restored.to() : restored.from())::remove);
        }
    }

    private Set<Means> deadTowards(String other) {
        return foundDead.computeIfAbsent(other, any -> EnumSet.noneOf(Means.class));
    }

    private Frame.Picture picture() {
        Layout layout = state.layout();
        Map<String, Aspect> aspects = new TreeMap<>();
        layout.signals().values().stream()
                .filter(signal -> sees(signal.station()) && signal.kind() != SignalKind.STOP_BOARD)
                .forEach(signal -> aspects.put(signal.id(), Interlocking.aspect(state, signal)));
        Map<String, String> notes = new TreeMap<>();
        foundDead.forEach((other, dead) -> {
            if (!dark && !dead.isEmpty()) {
                notes.put(other, text("panel.dead", "count", dead.size(), "all", Means.values().length));
            }
        });
        return new Frame.Picture(
                state.trains().values().stream()
                        .filter(train -> sees(state.stationOf(train)) && hazards.showsTrain(train, state))
                        .map(this::shown)
                        .toList(),
                aspects,
                points(points -> state.panel().reversed().contains(points.id())),
                points(points -> Interlocking.isLocked(state, points)),
                points(points -> state.panel().clamped().contains(points.id())),
                Route.held(state).stream()
                        .filter(track -> sees(layout.track(track).station()))
                        .collect(Collectors.toCollection(TreeSet::new)),
                notes,
                hazards.obstructions(state).stream().map(this::mark).toList(),
                hazards.restrictions(state).stream().map(this::mark).toList(),
                state.layout().stations().keySet().stream()
                        .filter(this::sees)
                        .flatMap(station -> Precautions.at(state, station).stream())
                        .toList(),
                List.copyOf(accident),
                state.setting().weather().key());
    }

    private Mark mark(Obstruction blocked) {
        return new Mark(
                tracksOf(blocked.section()),
                blocked.from(),
                blocked.to(),
                text("panel.obstruction"),
                text("panel.kilometres", "from", blocked.from() / 1000.0, "to", blocked.to() / 1000.0));
    }

    private Mark mark(Restriction slack) {
        return new Mark(
                tracksOf(slack.section()),
                slack.from(),
                slack.to(),
                text("panel.kmph", "kmph", slack.kmph()),
                names.restriction(slack.id()));
    }

    private List<String> tracksOf(String section) {
        return state.layout().sections().stream()
                .filter(line -> line.id().equals(section))
                .flatMap(line -> line.tracks().stream())
                .toList();
    }

    private Set<String> points(Predicate<Points> which) {
        return state.layout().points().values().stream()
                .filter(points -> sees(points.station()))
                .filter(which)
                .map(Points::id)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Frame.Shown shown(Train train) {
        List<Place> places = state.panel().shunts().values().stream()
                .filter(shunt -> shunt.train().equals(train.id()))
                .map(ShuntStarted::moves)
                .findFirst()
                .orElse(List.of(train.place()));
        boolean dead = hazards.showsDead(train, state);
        boolean wrongLine = train.is(Phase.IN_SECTION) && train.progress().wrongLine();
        return new Frame.Shown(
                train.id(),
                train.stock().crew().replace(Stock.REAR, ""),
                Names.capitalised(names.train(train.id())),
                dead && train.isDisabled() && train.powered()
                        ? text("panel.disabled")
                        : state.has(train, Condition.ROLLING)
                                ? text("panel.loose")
                                : wrongLine ? text("panel.wrong-line") : "",
                train.facing(),
                train.powered(),
                formations.of(train, dead),
                places);
    }

    private boolean sees(String station) {
        return !dark || station.equals(post);
    }
}
