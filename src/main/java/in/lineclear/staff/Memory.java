package in.lineclear.staff;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.CoverOpened;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.MemoAnswered;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.SheetReturned;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Event.WordSent;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Incoming;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.OnSection;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Remark;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Towards;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.staff.Diary.Page;
import in.lineclear.text.Keyed;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Everything that a model Station Master remembers. It is built only from what the post has seen, heard or done. */
final class Memory {
    final Map<String, Dealings> dealings = new LinkedHashMap<>();
    final Set<String> permissionAsked = new HashSet<>();
    final Set<String> permitted = new HashSet<>();

    /** The trains that have come in and whose last vehicle has not been looked at. */
    final Set<String> unchecked = new LinkedHashSet<>();

    final Set<String> notConversant = new HashSet<>();

    /** The trains whose crews have said that something stands in their way, until they start. */
    final Set<String> shutIn = new HashSet<>();

    /** The trains whose crews would not start, until something has changed. */
    final Set<String> declined = new HashSet<>();

    final Diary diary;

    private final Map<String, Set<Order>> orders = new HashMap<>();
    private final Movements movements;
    private final String station;
    private final Rulebook book;

    Memory(String station, Layout layout, Rulebook book) {
        this.station = station;
        this.book = book;
        this.diary = new Diary(book);
        this.movements = new Movements(diary);
        layout.neighbours(station).forEach(other -> dealings.put(other, new Dealings(other, layout.isDoubleLine())));
    }

    boolean hasOrdered(Order order, Train train) {
        return orders.getOrDefault(train.stock().crew(), Set.of()).contains(order);
    }

    /** The view is of the moment just before the event. */
    void note(StationView view, Event event) {
        Optional<Dealings> concerned = concerned(view, event)
                .map(dealings::get)
                .filter(Objects::nonNull)
                .findFirst();
        diary.write(new Page(
                view.now(),
                event,
                concerned.map(with -> with.other).orElse(""),
                concerned.map(with -> with.accepted).orElse(""),
                concerned.map(with -> with.sent).orElse("")));
        if (event instanceof CrewDeclined refusal) {
            declined.add(refusal.train());
        } else if (!(event instanceof Ordered ordered) || ordered.order() == Order.PILOT) {
            declined.clear();
        }
        if (event instanceof Spoke spoke) {
            noteSpeech(view, spoke);
        } else if (event instanceof NoAnswer silence) {
            dealings.values().stream()
                    .filter(any -> silence.to().equals(Railway.CONTROL) || any.other.equals(silence.to()))
                    .forEach(any -> any.foundDead(silence.means()));
        } else if (event instanceof Followed unit) {
            view.train(unit.train())
                    .filter(Train::powered)
                    .ifPresent(train -> movements.enter(Entry.DEPARTURE, with(unit.to()), train, true));
        } else if (event instanceof Towards local) {
            noteAtTheDesk(with(local.to()), event);
        } else if (event instanceof PaperDelivered delivered) {
            noteDelivery(view, delivered);
        } else if (event instanceof PaperIssued issued && issued.paper().form() == Form.T_I_602) {
            Dealings with = with(issued.paper().holder());
            Fields sent = issued.paper().fields();
            with.messageSent = sent.has(Field.PRIVATE_NUMBER)
                    && Dealings.names(with.lastSent, sent.word(Field.LAST_SENT))
                    && Dealings.names(with.lastArrived, sent.word(Field.LAST_ARRIVED));
        } else if (event instanceof PaperHandled handled
                && handled.how() == Handling.CANCEL
                && handled.paper().form() == Form.T_B_602) {
            dealings.values().stream()
                    .filter(with -> !with.lastSent.isEmpty()
                            && with.undelivered
                                    .filter(handled.paper()::isSameAs)
                                    .isPresent())
                    .findFirst()
                    .ifPresent(with -> with.enter(
                            Entry.DEPARTURE_CANCELLED,
                            Fields.BLANK.with(Field.TRAIN, with.lastSent.get(0)),
                            "SR 6.02.04(10)"));
        } else if (event instanceof AboutTrain about) {
            noteTrain(view, event, about.train());
        } else if (event instanceof OnSection on) {
            noteOnTheWires(view, with(on), event);
        }
        dealings.values().forEach(with -> with.review(view.now()));
    }

    private static Stream<String> concerned(StationView view, Event event) {
        if (event instanceof OnSection on) {
            return Stream.of(on.from(), on.to());
        }
        if (event instanceof Towards local) {
            return Stream.of(local.to());
        }
        if (event instanceof Seen seen) {
            return Stream.of(seen.other());
        }
        return event instanceof Incoming incoming
                ? Stream.of(incoming.from())
                : event instanceof AboutTrain about
                        ? view
                                .train(about.train())
                                .map(train -> train.progress().from())
                                .stream()
                        : Stream.empty();
    }

    private void noteOnTheWires(StationView view, Dealings with, Event event) {
        if (event instanceof BellRung bell) {
            Listening.bell(with, bell, view.now(), book);
        } else if (event instanceof Misrung) {
            with.inError = true;
            with.rung = null;
            with.slipsRunning++;
        } else if (event instanceof MeansRestored restored) {
            restored.means().forEach(with::foundWorking);
        } else if (event instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLOSED) {
            boolean mine = turned.from().equals(station);
            if (mine || !with.doubleLine) {
                with.closeInward();
            }
            if (!mine || !with.doubleLine) {
                with.closeOutward();
            }
        }
    }

    private static void noteAtTheDesk(Dealings with, Event event) {
        if (event instanceof EntryMade entry) {
            with.toWrite.removeIf(owed -> owed.isDoneBy(entry));
        } else if (event instanceof Reported news) {
            with.restrictions.note(with, news);
            with.blockage.note(with, news);
            with.suspension.note(with, news);
        } else if (event instanceof CoverOpened) {
            with.owe(Railway.CONTROL, Message.SHEET_IN_USE, Fields.BLANK, "SR 6.02.06(5)(i)");
        } else if (event instanceof SheetReturned) {
            with.cover = 0;
            with.coverOpenThere = false;
        }
        with.restrictions.memoToAnswer &= !(event instanceof MemoAnswered);
        with.suspension.wordSent |= event instanceof WordSent;
    }

    private void noteSpeech(StationView view, Spoke spoke) {
        String train = spoke.fields().word(Field.TRAIN);
        if (spoke.from().equals(Railway.CONTROL)) {
            permitted.add(
                    spoke.message() == Message.GIVE_PERMISSION || spoke.message() == Message.CONTROL_ORDER
                            ? train
                            : "");
        } else if (spoke.to().equals(Railway.CONTROL)) {
            permissionAsked.add(spoke.message() == Message.ASK_PERMISSION ? train : "");
            for (Dealings with : dealings.values()) {
                with.controllerToBeTold &= spoke.message() != Message.NORMAL_WORKING;
                with.errands.removeIf(errand -> errand.isDoneBy(spoke));
                if (spoke.message() == Message.CONSULT_SINGLE_LINE || spoke.message() == Message.CONSULT_DOUBLE_LINE) {
                    with.single.said(with, spoke);
                }
            }
        } else {
            noteNeighbour(view, with(spoke), spoke);
        }
    }

    private void noteNeighbour(StationView view, Dealings with, Spoke spoke) {
        with.dead.remove(spoke.means());
        with.heardOn.add(spoke.means());
        if (spoke.message() == Message.SUSPEND_INSTRUMENT) {
            with.foundDead(Means.BLOCK_INSTRUMENT);
        }
        if (spoke.from().equals(station)) {
            with.errands.removeIf(errand -> errand.isDoneBy(spoke));
            Listening.said(view, with, spoke);
            with.restrictions.said(spoke);
            with.single.said(with, spoke);
            with.suspension.said(with, spoke);
        } else {
            Listening.heard(view, with, spoke);
            with.restrictions.heard(with, spoke);
            with.blockage.heard(spoke);
            with.single.heard(with, spoke);
            with.suspension.heard(with, spoke);
        }
    }

    private void noteDelivery(StationView view, PaperDelivered delivered) {
        Paper paper = delivered.paper();
        Fields fields = paper.fields();
        Dealings with = with(
                delivered.train().isEmpty()
                        ? paper.issuer()
                        : view.train(delivered.train()).orElseThrow().progress().from());
        switch (paper.form()) {
            case T_B_602, T_C_602 -> noteAuthority(view, with, delivered);
            case T_A_602 -> with.suspension.noteTicket(with, paper);
            case T_E_602 -> with.alsoAsked(fields);
            case T_F_602 -> {
                with.cleared.addAll(fields.list(Field.LINE_CLEAR_FOR));
                with.replyNumber = fields.word(Field.PRIVATE_NUMBER);
            }
            case T_409 -> with.blockage.site = with.blockage.site.and(fields.only(List.of(Field.FROM_KM, Field.TO_KM)));
            case T_I_602 -> {
                boolean hadFailed = !with.repaired.isEmpty();
                Keyed.find(Means.class, fields.word(Field.BY)).ifPresent(with.dead::remove);
                with.interrupted |= hadFailed
                        && with.isIdle()
                        && !Dealings.names(with.lastArrived, fields.word(Field.LAST_SENT))
                        && fields.has(Field.LAST_SENT);
                with.theirMessage = Optional.of(fields).filter(any -> any.has(Field.PRIVATE_NUMBER));
                if (!fields.has(Field.PRIVATE_NUMBER)) {
                    with.owe(with.other, Message.NOT_SATISFIED, Fields.BLANK, "SR 6.02.04(23)");
                }
            }
            default -> {}
        }
    }

    private static void noteAuthority(StationView view, Dealings with, PaperDelivered delivered) {
        Paper paper = delivered.paper();
        Fields fields = paper.fields();
        // The paper itself says that every means had failed when it was written.
        with.dead.addAll(EnumSet.complementOf(with.repaired));
        if (paper.issuedAt() < with.agreedAt) {
            return;
        }
        with.interrupted = true;
        if (paper.form() == Form.T_B_602) {
            if (paper.issuedAt() > with.lastLeftAt) {
                with.promised.clear();
            }
            with.visitor = fields.has(Field.RETURN_AS) || fields.has(Field.ENQUIRY_FOR) ? delivered.train() : "";
            with.visit = fields;
            with.alsoAsked(fields);
            Train bearer = view.train(delivered.train()).orElseThrow();
            if (with.doubleLine && with.single.road.isEmpty()) {
                with.single.road = Optional.of(
                        bearer.progress().section(view.layout()).worked().get(0));
                with.single.used = true;
                with.blockage.foulingSuspected = false;
            }
        }
    }

    private void noteTrain(StationView view, Event event, String id) {
        if (event instanceof CrewDeclined declining && declining.remark() == Remark.WAY_BLOCKED) {
            shutIn.add(id);
        } else if (event instanceof Started) {
            shutIn.remove(id);
        }
        Train train = view.train(id).orElse(null);

        if (event instanceof Sighted sighted) {
            Dealings with = with(sighted.from());
            // On a double line, loose vehicles may come while the train that was accepted has yet to start.
            with.entered = !with.accepted.isEmpty() && (with.entered || !with.doubleLine || id.equals(with.accepted));
            with.unannounced = with.accepted.isEmpty();
        } else if (train == null) {
            return;
        } else if (event instanceof Ordered ordered) {
            orders.computeIfAbsent(train.stock().crew(), any -> EnumSet.noneOf(Order.class))
                    .add(ordered.order());
            unchecked.removeIf(any -> any.equals(id) && ordered.order() == Order.CHECK_COMPLETE);
            dealings.values()
                    .forEach(with -> with.suspension.assured |= ordered.order() == Order.TAKE_ASSURANCE
                            && with.suspension.arrived.stream().anyMatch(train::includes));
        } else if (event instanceof CrewReplied reply && reply.remark() == Remark.NOT_CONVERSANT) {
            notConversant.add(train.stock().crew());
        } else if (event instanceof Started) {
            view.layout()
                    .neighbour(station, train.facing())
                    .map(this::with)
                    .filter(with -> Movements.goesOnLineClear(view, with, train))
                    .ifPresent(with -> with.sent = id);
        } else if (event instanceof EnteredSection left) {
            movements.left(view, with(left.to()), train, left.wrongLine());
        } else if (event instanceof ClearedSection in) {
            orders.remove(train.stock().crew());
            if (!train.kind().isSingleVehicle() || train.attached() != null) {
                unchecked.add(train.id());
            }
            movements.cameIn(view, with(in.from()), train);
        }
    }

    private Dealings with(OnSection event) {
        return with(event.from().equals(station) ? event.to() : event.from());
    }

    private Dealings with(String other) {
        return requireNonNull(dealings.get(other), other);
    }
}
