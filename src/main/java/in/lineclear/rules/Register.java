package in.lineclear.rules;

import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.DEPARTS;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.receives;
import static in.lineclear.rules.Occasions.says;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the Train Signal Register ought to hold, beside what it does. */
final class Register {
    /** An entry about a train. Only a Line Clear has a Private Number. */
    private record Line(Entry entry, String other, String train, String number) {}

    /** Something that happened once, and needs an entry of its own. */
    private static final class Fact {
        private final int time;
        private boolean written;
        private boolean onCounterfoil;

        Fact(int time) {
            this.time = time;
        }
    }

    /** Each true entry, under every name that its train goes by, and the entry that it stands for. */
    private final Map<Line, Line> truths = new HashMap<>();

    private final Map<Line, List<Fact>> facts = new HashMap<>();

    void record(Moment m) {
        if (isTold(Message.GIVE_LINE_CLEAR).or(says(Message.GIVE_LINE_CLEAR)).test(m)) {
            happened(Entry.LINE_CLEAR, m, List.of(m.trainId()), m.written(Field.PRIVATE_NUMBER));
        } else if (here(Started.class).or(here(Followed.class)).test(m)
                || (DEPARTS.test(m) && m.train().is(Phase.ARRIVING))) {
            happened(Entry.DEPARTURE, m, Movement.names(m.train()), "");
        } else if (COMES_IN.test(m)) {
            happened(Entry.ARRIVAL, m, Movement.names(m.train()), "");
        } else if (issues(Form.T_F_602).or(receives(Form.T_F_602)).test(m)) {
            m.fields().list(Field.LINE_CLEAR_FOR).forEach(train -> allow(m, train));
        } else if (issues(Form.T_B_602).or(receives(Form.T_B_602)).test(m)) {
            allow(m, m.trainId());
            m.waiting().stream().filter(any -> receives(Form.T_B_602).test(m)).forEach(train -> allow(m, train.id()));
        } else if (m.event() instanceof EntryMade entry && entry.entry().isAboutATrain() && isTrue(entry)) {
            List<Fact> meant = facts.getOrDefault(truths.get(line(entry)), List.of());
            latest(meant, fact -> !fact.written).ifPresent(fact -> fact.written = true);
            latest(meant, fact -> entry.counterfoil() && !fact.onCounterfoil)
                    .ifPresent(fact -> fact.onCounterfoil = true);
        }
    }

    boolean isTrue(EntryMade entry) {
        return truths.containsKey(line(entry));
    }

    boolean has(Entry entry, Moment arose) {
        return fact(entry, arose).filter(fact -> fact.written).isPresent();
    }

    boolean hasOnCounterfoil(Entry entry, Moment arose) {
        return fact(entry, arose).filter(fact -> fact.onCounterfoil).isPresent();
    }

    private Optional<Fact> fact(Entry entry, Moment arose) {
        return latest(
                facts.getOrDefault(new Line(entry, arose.other(), arose.trainId(), ""), List.of()),
                fact -> fact.time <= arose.state().now());
    }

    private static Optional<Fact> latest(List<Fact> among, Predicate<Fact> wanted) {
        return among.stream().filter(wanted).reduce((earlier, later) -> later);
    }

    private void happened(Entry entry, Moment m, List<String> names, String number) {
        boolean answers =
                !m.section().offered.isEmpty() && says(Message.GIVE_LINE_CLEAR).test(m);
        Line line = new Line(entry, m.other(), answers ? m.section().offered : m.trainId(), "");
        if (entry != Entry.LINE_CLEAR || !truths.containsKey(new Line(entry, m.other(), line.train(), number))) {
            facts.computeIfAbsent(line, any -> new ArrayList<>())
                    .add(new Fact(m.state().now()));
        }
        Stream.concat(names.stream(), Stream.of(line.train()))
                .forEach(name -> truths.put(new Line(entry, m.other(), name, number), line));
    }

    /** A conditional Line Clear may be entered, though no clause asks for it. That entry stands for no other. */
    private void allow(Moment m, String train) {
        Line line = new Line(Entry.LINE_CLEAR, m.other(), train, m.written(Field.PRIVATE_NUMBER));
        truths.putIfAbsent(line, new Line(Entry.LINE_CLEAR, m.other(), "", ""));
    }

    private static Line line(EntryMade entry) {
        return new Line(
                entry.entry(),
                entry.to(),
                entry.fields().word(Field.TRAIN),
                entry.entry() == Entry.LINE_CLEAR ? entry.fields().word(Field.PRIVATE_NUMBER) : "");
    }
}
