package in.lineclear.staff;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Message;
import in.lineclear.railway.OnSection;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Remark;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Everything that a model Station Master remembers. It is built only from what the post has seen, heard or done. */
final class Memory {
    final Map<String, Dealings> dealings = new LinkedHashMap<>();
    final Set<String> permissionAsked = new HashSet<>();
    final Set<String> permitted = new HashSet<>();
    /** The trains that have come in and whose last vehicle has not been looked at. */
    final Set<String> unchecked = new LinkedHashSet<>();

    final Set<String> notConversant = new HashSet<>();
    /** The trains whose crews would not start, until something has changed. */
    final Set<String> declined = new HashSet<>();

    final List<MakeEntry> toWrite = new ArrayList<>();

    private final Map<String, Set<Order>> orders = new HashMap<>();
    private final String station;
    private final Rulebook book;

    Memory(String station, Layout layout, Rulebook book) {
        this.station = station;
        this.book = book;
        layout.neighbours(station).forEach(other -> dealings.put(other, new Dealings(other)));
    }

    boolean hasOrdered(Order order, Train train) {
        return orders.getOrDefault(train.stock().crew(), Set.of()).contains(order);
    }

    /** The view is of the moment just before the event. */
    void note(StationView view, Event event) {
        if (event instanceof CrewDeclined refusal) {
            declined.add(refusal.train());
        } else if (!(event instanceof Ordered)) {
            declined.clear();
        }
        if (event instanceof BellRung bell) {
            with(bell).bell(bell, view.now(), book);
        } else if (event instanceof Spoke spoke) {
            noteSpeech(spoke, view.now());
        } else if (event instanceof NoAnswer silence) {
            dealings.values().stream()
                    .filter(any -> silence.to().equals(Railway.CONTROL) || any.other.equals(silence.to()))
                    .forEach(any -> any.foundDead(silence.means()));
        } else if (event instanceof MeansRestored restored) {
            restored.means().forEach(with(restored)::foundWorking);
        } else if (event instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLOSED) {
            with(turned).close();
        } else if (event instanceof EntryMade entry) {
            toWrite.removeIf(owed -> owed.entry() == entry.entry()
                    && owed.to().equals(entry.to())
                    && entry.fields()
                            .written()
                            .entrySet()
                            .containsAll(owed.fields().written().entrySet())
                    && (entry.counterfoil() || !owed.counterfoil()));
        } else if (event instanceof PaperDelivered delivered) {
            notePaper(delivered);
        } else if (event instanceof PaperIssued issued && issued.paper().form() == Form.T_I_602) {
            Dealings with = with(issued.paper().holder());
            Fields sent = issued.paper().fields();
            with.messageSent = sent.has(Field.PRIVATE_NUMBER)
                    && (with.lastSent.isEmpty() || with.lastSent.contains(sent.word(Field.LAST_SENT)))
                    && (with.lastArrived.isEmpty() || with.lastArrived.contains(sent.word(Field.LAST_ARRIVED)));
            with.messageWasEarly = !with.away.isEmpty() && !with.messageAgreed;
            with.resumeIfAgreed();
        } else if (event instanceof AboutTrain about) {
            noteTrain(view, event, about.train());
        }
    }

    private void noteSpeech(Spoke spoke, int now) {
        String train = spoke.fields().word(Field.TRAIN);
        if (spoke.from().equals(Railway.CONTROL)) {
            permitted.add(train);
        } else if (spoke.to().equals(Railway.CONTROL)) {
            permissionAsked.add(spoke.message() == Message.ASK_PERMISSION ? train : "");
            dealings.values().forEach(any -> any.controllerToBeTold &= spoke.message() != Message.NORMAL_WORKING);
        } else {
            Dealings with = with(spoke);
            with.speech(spoke, now);
            if (spoke.message() == Message.GIVE_LINE_CLEAR && (with.granted || !with.accepted.isEmpty())) {
                toWrite.removeIf(owed -> owed.entry() == Entry.LINE_CLEAR
                        && owed.to().equals(with.other)
                        && owed.fields().word(Field.TRAIN).equals(train));
                toWrite.add(new MakeEntry(
                        Entry.LINE_CLEAR,
                        with.other,
                        Fields.BLANK
                                .with(Field.TRAIN, with.granted ? with.asking : with.accepted)
                                .with(Field.PRIVATE_NUMBER, spoke.fields().word(Field.PRIVATE_NUMBER)),
                        false));
            }
        }
    }

    private void notePaper(PaperDelivered delivered) {
        Paper paper = delivered.paper();
        Dealings with = dealings.get(paper.issuer());
        if (with == null) {
            return;
        }
        if (paper.form() == Form.T_B_602) {
            // The paper itself says that every means had failed when it was written.
            with.dead.addAll(EnumSet.complementOf(with.repaired));
            with.interrupted = true;
            if (paper.issuedAt() > with.lastLeftAt) {
                with.promised.clear();
            }
            with.visitor = delivered.train();
            with.visit = paper.fields();
        } else if (paper.form() == Form.T_F_602) {
            with.cleared.addAll(paper.fields().trains(Field.LINE_CLEAR_FOR));
            with.replyNumber = paper.fields().word(Field.PRIVATE_NUMBER);
        } else if (paper.form() == Form.T_I_602) {
            with.compare(paper.fields());
        }
    }

    private void noteTrain(StationView view, Event event, String id) {
        Train train = view.train(id).orElse(null);
        if (event instanceof Sighted sighted) {
            Dealings with = with(sighted.from());
            with.entered = !with.accepted.isEmpty();
        } else if (train == null) {
            return;
        } else if (event instanceof Ordered ordered) {
            orders.computeIfAbsent(train.stock().crew(), any -> EnumSet.noneOf(Order.class))
                    .add(ordered.order());
            unchecked.removeIf(any -> any.equals(id) && ordered.order() == Order.CHECK_COMPLETE);
        } else if (event instanceof CrewReplied reply && reply.remark() == Remark.NOT_CONVERSANT) {
            notConversant.add(train.stock().crew());
        } else if (event instanceof Started && view.isSending(ahead(view, train))) {
            with(ahead(view, train)).sent = id;
        } else if (event instanceof EnteredSection left) {
            noteDeparture(view, with(left.to()), train);
        } else if (event instanceof ClearedSection in) {
            noteArrival(with(in.from()), train);
        }
    }

    private String ahead(StationView view, Train train) {
        return view.layout()
                .neighbour(station, train.facing())
                .orElse(dealings.keySet().iterator().next());
    }

    private void noteDeparture(StationView view, Dealings with, Train train) {
        List<Paper> papers = view.papersWith(train.id());
        with.lastSent = names(train);
        with.lastWentOut = true;
        with.lastLeftAt = view.now();
        with.messageSent = false;
        with.messageAgreed = false;
        with.cleared.remove(train.id());
        papers.forEach(paper -> with.promised.addAll(paper.fields().trains(Field.LINE_CLEAR_FOR)));
        if (train.includes(with.visitor)) {
            with.visitor = "";
        } else if (with.away.isEmpty() && papers.stream().anyMatch(paper -> paper.form() == Form.T_B_602)) {
            with.interrupted = true;
            with.issuedTheAuthority = true;
            with.away = train.id();
            with.cleared.clear();
        } else if (view.isSending(with.other)) {
            with.sent = train.id();
        }
        toWrite.add(movement(Entry.DEPARTURE, with, train));
    }

    private void noteArrival(Dealings with, Train train) {
        orders.remove(train.stock().crew());
        with.lastArrived = names(train);
        with.lastWentOut = false;
        with.messageSent = false;
        with.cameIn = with.accepted.isEmpty() ? "" : train.id();
        with.cameOnPaper = with.accepted.isEmpty();
        with.entered = false;
        with.away = train.includes(with.away) ? "" : with.away;
        with.promised.removeIf(train::includes);
        if (!train.kind().isSingleVehicle() || train.attached() != null) {
            unchecked.add(train.id());
        }
        toWrite.add(movement(Entry.ARRIVAL, with, train));
    }

    private static MakeEntry movement(Entry entry, Dealings with, Train train) {
        return new MakeEntry(
                entry,
                with.other,
                Fields.BLANK.with(Field.TRAIN, train.id()),
                with.interrupted && with.issuedTheAuthority);
    }

    private static List<String> names(Train train) {
        return train.attached() == null
                ? List.of(train.id())
                : List.of(train.id(), train.attached().id());
    }

    private Dealings with(OnSection event) {
        return with(event.from().equals(station) ? event.to() : event.from());
    }

    private Dealings with(String other) {
        return requireNonNull(dealings.get(other), other);
    }
}
