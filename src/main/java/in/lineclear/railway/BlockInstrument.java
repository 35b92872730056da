package in.lineclear.railway;

import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.LockInstrument;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.InstrumentLocked;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.SlipsDue;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Layout.SignalKind;
import java.util.List;
import java.util.Optional;

/** The bell, the handle and the token. */
final class BlockInstrument {
    private BlockInstrument() {}

    static Event work(State state, String station, Action action) {
        if (action instanceof RingBell bell) {
            return ring(state, station, Railway.neighbour(state, station, bell.to()), bell.code());
        }
        if (action instanceof TurnInstrument turn) {
            return turn(state, station, Railway.neighbour(state, station, turn.to()), turn.position());
        }
        if (action instanceof GiveToken give) {
            return giveToken(state, station, Railway.neighbour(state, station, give.to()), give.train());
        }
        if (action instanceof RestoreToken restore) {
            return restoreToken(state, station, Railway.neighbour(state, station, restore.to()));
        }
        if (action instanceof LockInstrument lock) {
            return lock(state, station, Railway.neighbour(state, station, lock.to()), lock.locked());
        }
        throw new NotPossible(Refusal.NOT_YOURS);
    }

    /** The wrong beats that come in place of a signal, if a slip is due. */
    static Optional<List<Event>> slip(State state, String station, RingBell bell) {
        List<Slip> slips = state.troubles().slips().getOrDefault(station, List.of());
        if (slips.isEmpty() || !slips.get(0).meant().equals(bell.code())) {
            return Optional.empty();
        }
        String other = Railway.neighbour(state, station, bell.to());
        return Optional.of(List.<Event>of(
                        new Misrung(station, other, slips.get(0).rung()),
                        new SlipsDue(station, slips.subList(1, slips.size()))))
                .filter(any -> state.works(Means.BLOCK_INSTRUMENT, station, other));
    }

    private static Event ring(State state, String station, String other, BellCode code) {
        if (!state.works(Means.BLOCK_INSTRUMENT, station, other)) {
            return new NoAnswer(station, other, Means.BLOCK_INSTRUMENT, code);
        }
        return new BellRung(
                station,
                other,
                code,
                code.equals(state.block(station, other).unanswered().get(other)));
    }

    private static Event turn(State state, String station, String other, Position position) {
        Block block = state.block(other, station);
        NotPossible.unless(block.position() != position, Refusal.ALREADY_SO);
        NotPossible.unless(state.works(Means.BLOCK_INSTRUMENT, station, other), Refusal.INSTRUMENT_DEAD);
        if (position == Position.LINE_CLEAR) {
            NotPossible.unless(!state.panel().isLocked(station, other), Refusal.INSTRUMENT_LOCKED);
            NotPossible.unless(
                    state.layout().isDoubleLine() || !state.isInPlace(Measure.LINE_BLOCKED_COLLAR, station, other),
                    Refusal.COLLAR_ON);
            NotPossible.unless(
                    block.position() == Position.LINE_CLOSED && block.sender().equals(other), Refusal.NO_COOPERATION);
        } else {
            NotPossible.unless(
                    block.position() != Position.LINE_CLOSED && block.sender().equals(other), Refusal.NOT_RECEIVING);
        }
        if (position == Position.LINE_CLOSED) {
            Layout layout = state.layout();
            NotPossible.unless(!state.isOccupied(layout.section(other, station).tracks()), Refusal.TRAIN_IN_SECTION);
            NotPossible.unless(block.tokenWith().isEmpty(), Refusal.TOKEN_OUT);
            NotPossible.unless(
                    !state.isOff(layout.signal(other, SignalKind.ADVANCED_STARTER, layout.direction(other, station))),
                    Refusal.SIGNAL_OFF_IN_REAR);
        }
        return new InstrumentTurned(station, other, position);
    }

    private static Event lock(State state, String station, String other, boolean locked) {
        NotPossible.unless(state.layout().isDoubleLine(), Refusal.NO_LOCK);
        NotPossible.unless(state.panel().isLocked(station, other) != locked, Refusal.ALREADY_SO);
        return new InstrumentLocked(station, other, locked);
    }

    private static Event giveToken(State state, String station, String other, String train) {
        Block block = state.block(station, other);
        NotPossible.unless(state.setting().instruments() == Setting.Instruments.TOKEN, Refusal.NO_TOKENS);
        NotPossible.unless(block.givesLineClearTo(station), Refusal.TOKEN_LOCKED);
        NotPossible.unless(block.tokenWith().isEmpty(), Refusal.TOKEN_OUT);
        return new TokenMoved(
                station, other, Railway.inSight(state, station, train).id());
    }

    /** The token may be on the desk, or still with a crew that has not left. */
    private static Event restoreToken(State state, String station, String other) {
        String holder = state.block(station, other).tokenWith();
        NotPossible.unless(state.setting().instruments() == Setting.Instruments.TOKEN, Refusal.NO_TOKENS);
        boolean here = holder.equals(station)
                || state.trainsSeenFrom(station).stream()
                        .anyMatch(train -> train.id().equals(holder) && train.is(Progress.Phase.STANDING));
        NotPossible.unless(here, Refusal.NO_TOKEN_HERE);
        return new TokenMoved(station, other, "");
    }
}
