package in.lineclear.railway;

import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Befell;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Exploded;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.Rolled;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.SlipsDue;
import in.lineclear.railway.Event.Started;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is wrong with each train, and the precautions that are in place.
 *
 * @param speeds the speed of each set of loose vehicles at the end of its present leg, in metres a second
 * @param measures the time from which each precaution is in place
 * @param slips the wrong beats that each station has still to give
 */
public record Troubles(
        Map<String, Set<Condition>> conditions,
        Map<String, Double> speeds,
        Map<String, Integer> measures,
        Map<String, List<Slip>> slips) {
    static final Troubles NONE = new Troubles(Map.of(), Map.of(), Map.of(), Map.of());

    public Set<Condition> of(String train) {
        return conditions.getOrDefault(train, Set.of());
    }

    /** The time from which the precaution is in place, if it has been ordered. */
    public Optional<Integer> from(Measure measure, String station, String to) {
        return measures.isEmpty() ? Optional.empty() : Optional.ofNullable(measures.get(key(measure, station, to)));
    }

    Troubles after(Event event, int now) {
        if (event instanceof Befell change) {
            return changed(change.train(), change.gained(), change.lost());
        }
        if (event instanceof Rolled rolled) {
            return new Troubles(
                    conditions, Copies.put(speeds, rolled.train(), rolled.metresASecond()), measures, slips);
        }
        if (event instanceof Arranged done) {
            String key = key(done.measure(), done.station(), done.to());
            return new Troubles(
                    conditions,
                    speeds,
                    done.on()
                            ? Copies.put(
                                    measures,
                                    key,
                                    measures.getOrDefault(
                                            key, now + done.measure().seconds()))
                            : Copies.remove(measures, key),
                    slips);
        }
        if (event instanceof Exploded bang) {
            return new Troubles(
                    conditions, speeds, Copies.remove(measures, key(bang.measure(), bang.station(), bang.to())), slips);
        }
        if (event instanceof SlipsDue due) {
            return new Troubles(conditions, speeds, measures, Copies.put(slips, due.at(), due.slips()));
        }
        return conditions.isEmpty() ? this : afterMoving(event);
    }

    private Troubles afterMoving(Event event) {
        if (event instanceof Arrived arrived) {
            return changed(
                    arrived.train(),
                    List.of(),
                    List.of(Condition.WORKED, Condition.CALLED_ON, Condition.COMMITTED, Condition.ASLEEP));
        }
        if (event instanceof Ordered ordered && ordered.order() == Order.START) {
            return changed(ordered.train(), List.of(), List.of(Condition.FLAGGED));
        }
        if (event instanceof Started || event instanceof ShuntEnded) {
            return changed(((AboutTrain) event).train(), List.of(), List.of(Condition.FOUL));
        }
        return event instanceof EnteredSection || event instanceof Followed
                ? changed(
                        ((AboutTrain) event).train(),
                        List.of(),
                        List.of(Condition.COMMITTED, Condition.FLAGGED, Condition.FOLLOWING))
                : this;
    }

    private Troubles changed(String train, List<Condition> gained, List<Condition> lost) {
        return new Troubles(
                Copies.put(conditions, train, Copies.minus(Copies.plus(of(train), gained), lost)),
                speeds,
                measures,
                slips);
    }

    private static String key(Measure measure, String station, String to) {
        return station + "/" + to + "/" + measure.key();
    }
}
