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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Follows a run event by event on behalf of one station, and keeps its findings and the duties that it has met. */
public final class Marker {
    private record Owed(Rule rule, Moment arose) {}

    private final String station;
    private final Rulebook book;
    private final int origin;
    private final List<Rule> rules;
    private final Ledger ledger = new Ledger();
    private final Map<String, Owed> owed = new LinkedHashMap<>();
    private final MarkSheet sheet = new MarkSheet();
    /** Breaches on papers that no crew took. Such a paper is only spoiled, if it is cancelled before anything starts. */
    private final List<Owed> spoiled = new ArrayList<>();

    private boolean accident;
    private boolean shared;

    /** Times in findings count from {@code origin}. */
    public Marker(String station, Rulebook book, int origin, List<Rule> rules) {
        this.station = station;
        this.book = book;
        this.origin = origin;
        this.rules = rules;
    }

    /** Says that another person holds a post, so that an accident is not this station's doing unless a finding shows it. */
    public void shareTheRailway() {
        shared = true;
    }

    public void observe(State before, Event event) {
        if (event instanceof LegStarted || event instanceof Reached || event instanceof Stopped) {
            return;
        }
        Moment now = Concern.moment(station, event, before, ledger, book);
        int t = before.now() - origin;
        accident |= event instanceof Accident;
        if (event instanceof PaperHandled handled && handled.how() == Handling.CANCEL) {
            spoiled.removeIf(breach -> breach.arose.paper().isSameAs(handled.paper()));
        } else if (Occasions.orders(Order.START).test(now)) {
            markSpoiledPapers();
        }
        settle(duty -> duty.rule.lapse.test(now, duty.arose), duty -> {});
        settle(duty -> duty.rule.deadline.test(now, duty.arose), duty -> breach(duty.rule, duty.arose, t));
        for (Rule rule : rules) {
            if (rule.occasion.test(now) && (rule != RuleModel.NO_ACCIDENT || !shared || sheet.hasCritical())) {
                apply(rule, now, t);
            }
        }
        ledger.record(now);
        settle(
                duty -> duty.rule.done.test(now, duty.arose),
                duty -> sheet.credit(duty.rule, duty.rule.subject.apply(duty.arose), t, duty.arose.args()));
    }

    public List<Finding> findings() {
        return sheet.findings();
    }

    public List<DutyMet> met() {
        return sheet.met();
    }

    /** Whether every section of the station is in normal working. */
    public boolean isWorkingNormally() {
        return !ledger.isAnyInterrupted();
    }

    /** Ends the marking. What is still owed is a breach, unless an accident cut the duty short. */
    public Result finish(int time, boolean trainsDelivered) {
        int t = time - origin;
        markSpoiledPapers();
        boolean jobDone = trainsDelivered && isWorkingNormally() && !accident;
        // A train that is kept outside holds up every step that was begun for it.
        Optional<Owed> undone = owed.values().stream()
                .filter(duty -> !jobDone && (duty.rule.isStep || Standstill.AWAITED.contains(duty.rule.id())))
                .min(Comparator.comparing(duty -> !(duty.arose.event() instanceof HeldAtSignal)));
        settle(
                duty -> !accident && !duty.rule.isStep && !undone.equals(Optional.of(duty)),
                duty -> breach(duty.rule, duty.arose, t));
        if (jobDone) {
            sheet.credit(RuleModel.JOB_DONE, "", t, Map.of());
        } else if (!accident && rules.contains(RuleModel.JOB_DONE)) {
            sheet.breach(RuleModel.JOB_DONE, "", t, Map.of());
        }
        if (!jobDone) {
            sheet.cameToAStand(
                    undone.map(duty -> new Finding(
                            duty.rule.id(),
                            duty.rule.clause(),
                            duty.rule.severity(),
                            Math.max(0, duty.arose.state().now() - origin),
                            duty.arose.args(),
                            List.of())),
                    accident);
        }
        return Result.of(findings(), met(), jobDone);
    }

    private void apply(Rule rule, Moment now, int t) {
        Predicate<Moment> test = rule.test;
        if (test == null) {
            owed.putIfAbsent(rule.id() + "/" + rule.subject.apply(now), new Owed(rule, now));
        } else if (now.event() instanceof PaperIssued issued
                && issued.paper().holder().isEmpty()) {
            if (!test.test(now)) {
                spoiled.add(new Owed(rule, now));
            }
        } else if (!test.test(now)) {
            breach(rule, now, t);
        } else if (rule.earnsCredit) {
            sheet.credit(rule, rule.subject.apply(now), t, now.args());
        }
    }

    private void markSpoiledPapers() {
        spoiled.forEach(
                paper -> breach(paper.rule, paper.arose, paper.arose.state().now() - origin));
        spoiled.clear();
    }

    private void breach(Rule rule, Moment arose, int t) {
        sheet.breach(rule, rule.subject.apply(arose), t, arose.args());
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
