package in.lineclear.staff;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Fields;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Everything that a model Station Master has seen, heard and done, in order. */
final class Diary {
    /** An event, with the trains that were then on their way from and to the neighbour whom it concerns. */
    record Page(int time, Event event, String other, String coming, String going) {
        Fields fields() {
            if (event instanceof Reported news) {
                return news.fields();
            }
            return event instanceof Spoke spoke
                    ? spoke.fields()
                    : event instanceof Informed told ? told.fields() : Fields.BLANK;
        }
    }

    private final List<Page> pages = new ArrayList<>();

    /** The places of the pages on which something out of the ordinary may begin. Most duties have none. */
    private final List<Integer> unusual = new ArrayList<>();

    private final Set<BellCode> alarms;

    Diary(Rulebook book) {
        alarms = EnumSet.range(BellSignal.OBSTRUCTION_DANGER, BellSignal.RUNAWAY_RIGHT_LINE).stream()
                .map(book::code)
                .collect(Collectors.toSet());
    }

    void write(Page page) {
        if (isUnusual(page)) {
            unusual.add(pages.size());
        }
        pages.add(page);
    }

    boolean isQuiet() {
        return unusual.isEmpty();
    }

    /** The affair that began with the last unusual page of a kind. */
    Optional<Affair> latest(Outlook look, Predicate<Page> begins) {
        for (int i = unusual.size() - 1; i >= 0; i--) {
            if (begins.test(pages.get(unusual.get(i)))) {
                return Optional.of(new Affair(look, pages.subList(unusual.get(i), pages.size())));
            }
        }
        return Optional.empty();
    }

    /** The same, from the first such page. */
    Optional<Affair> earliest(Outlook look, Predicate<Page> begins) {
        return unusual.stream()
                .filter(place -> begins.test(pages.get(place)))
                .findFirst()
                .map(place -> new Affair(look, pages.subList(place, pages.size())));
    }

    private boolean isUnusual(Page page) {
        Event event = page.event();
        return event instanceof Misrung
                || event instanceof Escaped
                || (event instanceof Seen seen && !seen.signs().isEmpty())
                || (event instanceof BellRung bell && alarms.contains(bell.code()))
                || (event instanceof Reported news && news.report().isForAnEmergency())
                || (event instanceof Spoke spoke && spoke.message().isForAnEmergency())
                || (event instanceof ClearedSection in && in.train().equals(page.going()));
    }
}
