package in.lineclear.railway;

import in.lineclear.railway.Event.LeftSite;
import in.lineclear.railway.Event.Obstructed;
import in.lineclear.railway.Event.ObstructionRemoved;
import in.lineclear.railway.Event.ReachedSite;
import java.util.List;
import java.util.Set;

/** What blocks the line, the trains that have been to it on T/A 602, and when the last of them started back. */
public record Sites(List<Obstruction> obstructions, Set<String> reached, int lastLeft) {
    static final Sites NONE = new Sites(List.of(), Set.of(), Integer.MIN_VALUE);

    Sites after(Event event, int now) {
        if (event instanceof Obstructed blocked) {
            return new Sites(Copies.append(obstructions, blocked.obstruction()), reached, lastLeft);
        }
        if (event instanceof ObstructionRemoved) {
            return new Sites(List.of(), reached, lastLeft);
        }
        if (event instanceof ReachedSite arrival) {
            return new Sites(obstructions, Copies.plus(reached, List.of(arrival.train())), lastLeft);
        }
        return event instanceof LeftSite ? new Sites(obstructions, reached, now) : this;
    }
}
