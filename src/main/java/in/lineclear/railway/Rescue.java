package in.lineclear.railway;

import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.LeftSite;
import in.lineclear.railway.Event.ReachedSite;
import in.lineclear.railway.Progress.Phase;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What crews do between stations: coupling up, and turning back. */
final class Rescue {
    private Rescue() {}

    /** The train that stands just ahead of this one. */
    static Optional<Train> met(State state, Train train) {
        return state.trains().values().stream()
                .filter(other -> Physics.isJustAhead(train, other, state.now()))
                .filter(other -> other.is(Phase.IN_SECTION) && !other.progress().running())
                .findFirst();
    }

    /** An engine takes a disabled train under its own name. Of two that meet, the one that couples goes on with both. */
    static List<Event> couple(State state, Train train) {
        Train other = met(state, train).orElseThrow(() -> new NotPossible(Refusal.CANNOT_COUPLE));
        NotPossible.unless(train.attached() == null && other.attached() == null, Refusal.CANNOT_COUPLE);
        if (!other.isDisabled()) {
            Train both =
                    new Train(train.stock(), train.booking(), true, other.stock(), train.place(), train.progress());
            return List.of(new Coupled(
                    other.id(),
                    placed(state, both, train.facing(), train.place().head())));
        }
        Train both = new Train(other.stock(), other.booking(), true, train.stock(), train.place(), train.progress());
        int farEnd = other.facing() == train.facing() ? other.place().head() : other.tailAt(state.now());
        return List.of(
                new Coupled(train.id(), placed(state, both, train.facing(), farEnd)), new ReachedSite(other.id()));
    }

    static List<Event> leaveSite(State state, Train train, boolean turning) {
        NotPossible.unless(train.is(Phase.IN_SECTION), Refusal.NOT_YOURS);
        if (!turning) {
            return List.of(new LeftSite(train.with(train.progress()
                    .homeward(
                            train.progress().from(),
                            train.progress().to(),
                            train.progress().wrongLine()))));
        }
        // Track machines all start back together.
        return state.trains().values().stream()
                .filter(any -> any.equals(train)
                        || (train.kind() == TrainKind.TRACK_MACHINE
                                && any.kind() == train.kind()
                                && any.is(Phase.IN_SECTION)))
                .<Event>map(any -> new LeftSite(turned(state, any)))
                .toList();
    }

    private static Train turned(State state, Train train) {
        Progress out = train.progress();
        Train turned = placed(state, train, train.facing().opposite(), train.tailAt(state.now()))
                .with(out.homeward(out.to(), out.from(), state.layout().isDoubleLine() && !out.wrongLine()));
        return state.sites().reached().contains(train.id()) ? turned : turned.unbooked();
    }

    static Train placed(State state, Train train, Direction facing, int head) {
        Layout layout = state.layout();
        int sign = facing.sign();
        int tail = head - sign * train.metres();
        // A train that has stopped just outside a station may still have its tail in the yard.
        List<String> tracks = Stream.concat(
                        train.progress().section(layout).tracks().stream(), train.place().tracks().stream())
                .distinct()
                .filter(track -> (layout.endOf(track, facing).metres() - tail) * sign > 0
                        && (head - layout.endOf(track, facing.opposite()).metres()) * sign > 0)
                .sorted(Comparator.comparing(
                        track -> layout.endOf(track, facing).metres() * sign))
                .toList();
        return train.with(new Place(facing, tracks.isEmpty() ? train.place().tracks() : tracks, head, null));
    }
}
