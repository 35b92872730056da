package in.lineclear.rules;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Every moment that the station has witnessed, so that a rule can ask what has happened since something began. */
final class History {
    /** The place of a moment at which something may have begun, and the trains then on their way from and to that neighbour. */
    private record Beginning(int place, String coming, String going) {}

    private final List<Moment> moments = new ArrayList<>();
    private final List<Beginning> beginnings = new ArrayList<>();

    void record(Moment m) {
        if (mayBeginSomething(m)) {
            beginnings.add(new Beginning(moments.size(), m.section().accepted, m.section().sent));
        }
        moments.add(m);
    }

    /** Whether anything but everyday working, and the procedures of SR 6.02, has been seen or heard. */
    boolean isEventful() {
        return !beginnings.isEmpty();
    }

    Optional<Episode> latest(Predicate<Episode> begins) {
        for (int i = beginnings.size() - 1; i >= 0; i--) {
            Episode episode = from(beginnings.get(i));
            if (begins.test(episode)) {
                return Optional.of(episode);
            }
        }
        return Optional.empty();
    }

    Optional<Episode> earliest(Predicate<Episode> begins) {
        return beginnings.stream().map(this::from).filter(begins).findFirst();
    }

    private Episode from(Beginning one) {
        return new Episode(moments.subList(one.place(), moments.size()), one.coming(), one.going());
    }

    private static boolean mayBeginSomething(Moment m) {
        Event event = m.event();
        if (event instanceof BellRung bell) {
            return !bell.acknowledges() && bell.to().equals(m.station()) && !BlockSignals.isEveryday(m);
        }
        if (event instanceof Spoke spoke) {
            return spoke.message().isForAnEmergency()
                    && (spoke.to().equals(m.station()) || spoke.message() == Message.OVERDUE);
        }
        return event instanceof Escaped
                || (event instanceof Seen seen && !seen.signs().isEmpty())
                || (event instanceof Reported news && news.report().isForAnEmergency())
                || (event instanceof ClearedSection in && in.train().equals(m.section().sent));
    }
}
