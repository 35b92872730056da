package in.lineclear.rules;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Event.LegStarted;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Reached;
import in.lineclear.railway.Event.Stopped;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Order;
import in.lineclear.railway.State;
import in.lineclear.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a run event by event on behalf of one post, and keeps its findings and the duties that it has met. */
public final class Marker {
    private record Owed(Rule rule, Moment arose, Citation cited) {}

    private final String station;
    private final Rulebook book;
    private final int origin;
    private final List<Rule> rules;
    private final Ledger ledger = new Ledger();
    private final Map<String, Owed> owed = new LinkedHashMap<>();
    private final MarkSheet sheet = new MarkSheet();
    /** Breaches on papers that no crew took. Such a paper is only spoiled, if it is cancelled before anything starts. */
    private final List<Owed> spoiled = new ArrayList<>();

    /** When trains left or came in, which shows that the work had not yet come to a stand. */
    private final NavigableSet<Integer> moved = new TreeSet<>();

    private boolean accident;

    /** The rules for the kind of post, which the first event shows. */
    private @Nullable Watchers watching;

    private Citation job = new Citation(RuleModel.JOB_DONE, "", RuleModel.JOB_DONE.clause(), Map.of(), "");

    /** Times in findings count from {@code origin}. */
    public Marker(String station, Rulebook book, int origin, List<Rule> rules) {
        this.station = station;
        this.book = book;
        this.origin = origin;
        this.rules = rules;
    }

    public void observe(State before, Event event) {
        if (event instanceof LegStarted || event instanceof Reached || event instanceof Stopped) {
            return;
        }
        if (event instanceof Event.Spoke garbled && !garbled.onlyAt().isEmpty() && !garbled.seenAt(station)) {
            // A call that went astray at the other end was neither made nor heard here.
            return;
        }
        boolean onTheGround = before.ground() != null;
        Moment now = onTheGround
                ? new Moment(station, event, before, ledger, book, "", "")
                : Concern.moment(station, event, before, ledger, book);
        if (watching == null) {
            watching = Watchers.among(rules, onTheGround);
            job = onTheGround ? Citation.of(RuleModel.GROUND_JOB_DONE, now) : job;
        }
        int t = before.now() - origin;
        accident |= event instanceof Accident;
        if (Occasions.DEPARTS.test(now) || Occasions.COMES_IN.test(now)) {
            moved.add(t);
        }
        if (event instanceof PaperHandled handled && handled.how() == Handling.CANCEL) {
            spoiled.removeIf(breach -> breach.arose.paper().isSameAs(handled.paper()));
        } else if (Occasions.orders(Order.START).test(now)) {
            markSpoiledPapers();
        }
        settle(duty -> duty.rule.lapse.test(now, duty.arose), duty -> {});
        settle(duty -> duty.rule.deadline.test(now, duty.arose), duty -> sheet.breach(duty.cited, t));
        for (Rule rule : watching.of(event)) {
            if (rule.occasion.test(now) && (!rule.needsACriticalCause || sheet.hasCritical())) {
                apply(rule, now, t);
            }
        }
        if (!onTheGround) {
            ledger.record(now);
        }
        settle(duty -> duty.rule.done.test(now, duty.arose), duty -> {
            if (duty.rule.earnsCredit) {
                sheet.credit(duty.cited, t);
            }
        });
    }

    public List<Finding> findings() {
        return sheet.findings();
    }

    public List<DutyMet> met() {
        return sheet.met();
    }

    /** Whether every section of the station is in normal working. */
    public boolean isWorkingNormally() {
        return !ledger.anySection(section -> section.interruption.inForce
                || section.portionLeft
                || section.relief.inForce
                || section.single.road.isPresent());
    }

    /** Ends the marking. What is still owed is a breach, unless an accident cut the duty short. */
    public Result finish(int time, boolean trainsDelivered) {
        int t = time - origin;
        markSpoiledPapers();
        boolean jobDone = trainsDelivered && isWorkingNormally() && !accident;
        // An emergency holds up the everyday work, so its step comes first.
        List<Owed> undone = jobDone
                ? List.of()
                : Stream.of(true, false)
                        .flatMap(urgent -> firstUndone(urgent).stream())
                        .toList();
        settle(duty -> !accident && !duty.rule.isStep && !undone.contains(duty), duty -> sheet.breach(duty.cited, t));
        if (jobDone) {
            sheet.credit(job, t);
        } else if (!accident && rules.contains(job.rule())) {
            sheet.breach(job, t);
        }
        if (!jobDone) {
            sheet.cameToAStand(
                    moved,
                    undone.stream()
                            .map(duty -> duty.cited.finding(
                                    Math.max(0, duty.arose.state().now() - origin)))
                            .toList(),
                    accident);
        }
        return Result.of(findings(), met(), jobDone);
    }

    /** Ends the marking of a duty that the post was given no chance to finish. Nothing is owed, and there is no pass. */
    public Result cutShort() {
        markSpoiledPapers();
        return Result.of(findings(), met(), false);
    }

    /** A train that is kept outside holds up every step that was begun for it, but not a train that had its paper first. */
    private Optional<Owed> firstUndone(boolean inAnEmergency) {
        return owed.values().stream()
                .filter(duty -> duty.rule.isStep || duty.rule.part == Rule.Part.AWAITED)
                .filter(duty -> RuleModel.FOR_EMERGENCIES.contains(duty.rule) == inAnEmergency)
                .min(Comparator.comparing(duty -> !(duty.arose.event() instanceof HeldAtSignal
                        || (duty.rule.isStep && duty.arose.event() instanceof PaperIssued && isTheFirstStep(duty)))));
    }

    private boolean isTheFirstStep(Owed duty) {
        return owed.values().stream().filter(any -> any.rule.isStep).findFirst().equals(Optional.of(duty));
    }

    private void apply(Rule rule, Moment now, int t) {
        Predicate<Moment> test = rule.test;
        if (test == null) {
            Citation cited = Citation.of(rule, now);
            owed.putIfAbsent(cited.occasion(), new Owed(rule, now, cited));
        } else if (now.event() instanceof PaperIssued issued
                && issued.paper().holder().isEmpty()) {
            if (!test.test(now)) {
                spoiled.add(new Owed(rule, now, Citation.of(rule, now)));
            }
        } else if (!test.test(now)) {
            sheet.breach(Citation.of(rule, now), t);
        } else if (rule.earnsCredit) {
            sheet.credit(Citation.of(rule, now), t);
        }
    }

    private void markSpoiledPapers() {
        spoiled.forEach(paper -> sheet.breach(paper.cited, paper.arose.state().now() - origin));
        spoiled.clear();
    }

    private void settle(Predicate<Owed> which, Consumer<Owed> how) {
        for (Iterator<Owed> open = owed.values().iterator(); open.hasNext(); ) {
            Owed duty = open.next();
            if (which.test(duty)) {
                open.remove();
                how.accept(duty);
            }
        }
    }
}
