package in.lineclear.railway;

import in.lineclear.railway.Event.InstrumentLocked;
import in.lineclear.railway.Event.PointsClamped;
import in.lineclear.railway.Event.PointsSet;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Event.SignalSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The signals that are OFF, the points that lie reversed or are clamped, and the shunt going on at each station.
 *
 * @param locked each station that has locked its instrument, with the neighbour to which that instrument works
 */
public record Panel(
        Set<String> off,
        Set<String> reversed,
        Set<String> clamped,
        Set<String> locked,
        Map<String, ShuntStarted> shunts) {
    static final Panel NORMAL = new Panel(Set.of(), Set.of(), Set.of(), Set.of(), Map.of());

    public boolean isLocked(String station, String other) {
        return !locked.isEmpty() && locked.contains(station + "/" + other);
    }

    Panel after(Event event) {
        if (event instanceof SignalSet set) {
            return new Panel(switched(off, set.signal(), set.off()), reversed, clamped, locked, shunts);
        }
        if (event instanceof SignalPassed passed && !passed.atOn()) {
            return new Panel(switched(off, passed.signal(), false), reversed, clamped, locked, shunts);
        }
        if (event instanceof PointsSet set) {
            return new Panel(off, switched(reversed, set.points(), set.reversed()), clamped, locked, shunts);
        }
        if (event instanceof PointsClamped clamp) {
            return new Panel(off, reversed, switched(clamped, clamp.points(), clamp.clamped()), locked, shunts);
        }
        if (event instanceof InstrumentLocked lock) {
            return new Panel(
                    off, reversed, clamped, switched(locked, lock.station() + "/" + lock.to(), lock.locked()), shunts);
        }
        if (event instanceof ShuntStarted shunt) {
            return new Panel(off, reversed, clamped, locked, Copies.put(shunts, shunt.station(), shunt));
        }
        return event instanceof ShuntEnded ended
                ? new Panel(off, reversed, clamped, locked, Copies.remove(shunts, ended.station()))
                : this;
    }

    private static Set<String> switched(Set<String> set, String id, boolean in) {
        return in ? Copies.plus(set, List.of(id)) : Copies.minus(set, List.of(id));
    }
}
