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
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Progress.Phase;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the Train Signal Register ought to hold, beside what it does. */
final class Register {
    /** An entry about a train. Only a Line Clear has a Private Number. */
    private record Line(Entry entry, String other, String train, String number) {}

    /** Each true entry, under every name that its train goes by, and the entry that it stands for. */
    private final Map<Line, Line> truths = new HashMap<>();

    private final Set<Line> written = new HashSet<>();
    private final Set<Line> onCounterfoil = new HashSet<>();

    void record(Moment m) {
        if (isTold(Message.GIVE_LINE_CLEAR).or(says(Message.GIVE_LINE_CLEAR)).test(m)) {
            happened(Entry.LINE_CLEAR, m, List.of(m.trainId()), m.written(Field.PRIVATE_NUMBER));
        } else if (here(Started.class).test(m) || (DEPARTS.test(m) && m.train().is(Phase.ARRIVING))) {
            happened(Entry.DEPARTURE, m, SectionLedger.names(m.train()), "");
        } else if (COMES_IN.test(m)) {
            happened(Entry.ARRIVAL, m, SectionLedger.names(m.train()), "");
        } else if (issues(Form.T_F_602).or(receives(Form.T_F_602)).test(m)) {
            m.fields().trains(Field.LINE_CLEAR_FOR).forEach(train -> allow(m, train));
        } else if (issues(Form.T_B_602).or(receives(Form.T_B_602)).test(m)) {
            allow(m, m.trainId());
            m.waiting().stream().filter(any -> receives(Form.T_B_602).test(m)).forEach(train -> allow(m, train.id()));
        } else if (m.event() instanceof EntryMade entry) {
            Line line = truths.get(line(entry));
            if (line != null) {
                written.add(line);
                if (entry.counterfoil()) {
                    onCounterfoil.add(line);
                }
            }
        }
    }

    boolean isTrue(EntryMade entry) {
        return truths.containsKey(line(entry));
    }

    boolean has(Entry entry, Moment arose) {
        return written.contains(new Line(entry, arose.other(), arose.trainId(), ""));
    }

    boolean hasOnCounterfoil(Entry entry, Moment arose) {
        return onCounterfoil.contains(new Line(entry, arose.other(), arose.trainId(), ""));
    }

    private void happened(Entry entry, Moment m, List<String> names, String number) {
        Line line = new Line(
                entry,
                m.other(),
                entry == Entry.LINE_CLEAR
                                && !m.section().offered.isEmpty()
                                && says(Message.GIVE_LINE_CLEAR).test(m)
                        ? m.section().offered
                        : m.trainId(),
                "");
        written.remove(line);
        onCounterfoil.remove(line);
        Stream.concat(names.stream(), Stream.of(line.train()))
                .forEach(name -> truths.put(new Line(entry, m.other(), name, number), line));
    }

    /** A conditional Line Clear may be entered, though no clause asks for it. */
    private void allow(Moment m, String train) {
        Line line = new Line(Entry.LINE_CLEAR, m.other(), train, m.written(Field.PRIVATE_NUMBER));
        truths.putIfAbsent(line, line);
    }

    private static Line line(EntryMade entry) {
        return new Line(
                entry.entry(),
                entry.to(),
                entry.fields().word(Field.TRAIN),
                entry.entry() == Entry.LINE_CLEAR ? entry.fields().word(Field.PRIVATE_NUMBER) : "");
    }
}
