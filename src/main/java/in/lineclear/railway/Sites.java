package in.lineclear.railway;

import in.lineclear.railway.Event.LeftSite;
import in.lineclear.railway.Event.Obstructed;
import in.lineclear.railway.Event.ObstructionRemoved;
import in.lineclear.railway.Event.ReachedSite;
import java.util.List;
import java.util.Set;

/** What blocks the line, the trains that have been to it on T/A 602, and those that have left it, with the time of the last. */
public record Sites(List<Obstruction> obstructions, Set<String> reached, List<Train> left, int lastLeft) {
    static final Sites NONE = new Sites(List.of(), Set.of(), List.of(), Integer.MIN_VALUE);

    Sites after(Event event, int now) {
        if (event instanceof Obstructed blocked) {
            return new Sites(Copies.append(obstructions, blocked.obstruction()), reached, left, lastLeft);
        }
        if (event instanceof ObstructionRemoved) {
            return new Sites(List.of(), reached, left, lastLeft);
        }
        if (event instanceof ReachedSite arrival) {
            return new Sites(obstructions, Copies.plus(reached, List.of(arrival.train())), left, lastLeft);
        }
        return event instanceof LeftSite leaving
                ? new Sites(obstructions, reached, Copies.append(left, leaving.result()), now)
                : this;
    }
}
