package in.lineclear.railway;

import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Progress.Phase;
import java.util.Optional;
import java.util.stream.Stream;

/** What the crew of a divided train makes of its Guard's T/609, which stays in force after it has been handed in. */
final class WayBack {
    private WayBack() {}

    /**
     * The Guard's instruction to return, addressed to the station beyond the rear portion. It serves only on a single
     * line, for the train's own engine, and until the portion has been moved.
     */
    static Optional<Paper> of(State state, Train train) {
        if (state.layout().isDoubleLine()) {
            return Optional.empty();
        }
        return state.paperwork().papers().stream()
                .filter(paper -> paper.form() == Form.T_609 && paper.fields().says(Field.THEN, Term.RETURN))
                .filter(permit -> isItsEngine(state, permit, train))
                .flatMap(permit -> Stream.ofNullable(
                                state.trains().get(permit.fields().word(Field.TRAIN) + Stock.REAR))
                        .filter(rear -> rear.is(Phase.IN_SECTION) && !hasBeenMoved(state, rear))
                        .map(rear -> addressed(permit, rear.progress())))
                .filter(permit -> isOnItsWay(state, train, permit.fields().word(Field.TO)))
                .findFirst();
    }

    private static boolean isItsEngine(State state, Paper permit, Train train) {
        Train front = state.trains().get(permit.fields().word(Field.TRAIN));
        return front != null && train.includes(front.stock().engine().id());
    }

    private static boolean hasBeenMoved(State state, Train rear) {
        return state.sites().left().stream().anyMatch(left -> left.id().equals(rear.id()));
    }

    /** An engine may be signalled the other way instead, on an ordinary Line Clear. */
    private static boolean isOnItsWay(State state, Train engine, String to) {
        if (engine.is(Phase.IN_SECTION)) {
            return engine.progress().to().equals(to);
        }
        Layout layout = state.layout();
        String station = state.stationOf(engine);
        return layout.neighbours(station).contains(to)
                && !state.isOff(layout.signal(
                        station,
                        SignalKind.ADVANCED_STARTER,
                        layout.direction(station, to).opposite()));
    }

    private static Paper addressed(Paper permit, Progress rear) {
        String beyond = rear.to().equals(permit.fields().word(Field.TO)) ? rear.from() : rear.to();
        return new Paper(
                permit.form(),
                permit.serial(),
                permit.issuer(),
                permit.issuedAt(),
                permit.fields().with(Field.TO, beyond),
                permit.holder(),
                permit.status(),
                permit.signed());
    }
}
