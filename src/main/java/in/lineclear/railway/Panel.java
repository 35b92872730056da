package in.lineclear.railway;

import in.lineclear.railway.Event.PointsSet;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.ShuntStarted;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Event.SignalSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The signals that are OFF, the points that lie reversed, and the shunt going on at each station. */
public record Panel(Set<String> off, Set<String> reversed, Map<String, ShuntStarted> shunts) {
    static final Panel NORMAL = new Panel(Set.of(), Set.of(), Map.of());

    Panel after(Event event) {
        if (event instanceof SignalSet set) {
            return new Panel(switched(off, set.signal(), set.off()), reversed, shunts);
        }
        if (event instanceof SignalPassed passed) {
            return new Panel(switched(off, passed.signal(), false), reversed, shunts);
        }
        if (event instanceof PointsSet set) {
            return new Panel(off, switched(reversed, set.points(), set.reversed()), shunts);
        }
        if (event instanceof ShuntStarted shunt) {
            return new Panel(off, reversed, Copies.put(shunts, shunt.station(), shunt));
        }
        return event instanceof ShuntEnded ended
                ? new Panel(off, reversed, Copies.remove(shunts, ended.station()))
                : this;
    }

    private static Set<String> switched(Set<String> set, String id, boolean in) {
        return in ? Copies.plus(set, List.of(id)) : Copies.minus(set, List.of(id));
    }
}
