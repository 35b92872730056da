package in.lineclear.staff;

import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Paper;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Train;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a train's leaving or coming in changes in the dealings with a neighbour, and the entry that it calls for. */
final class Movements {
    private final Diary diary;

    Movements(Diary diary) {
        this.diary = diary;
    }

    static boolean goesOnLineClear(StationView view, Dealings with, Train train) {
        return (view.isSending(with.other) || (with.granted && with.askedByTelephone))
                && view.papersWith(train.id()).stream()
                        .noneMatch(paper -> paper.form().use() == Form.Use.PROCEED_ON_SIGHT);
    }

    void left(StationView view, Dealings with, Train train, boolean wrongLine) {
        Map<Form, Paper> held = new EnumMap<>(Form.class);
        view.papersWith(train.id()).forEach(paper -> held.put(paper.form(), paper));
        with.lastSent = names(train);
        with.lastWentOut = true;
        with.lastLeftAt = view.now();
        with.lastRanOn = false;
        with.messageSent = false;
        with.cleared.remove(train.id());
        Optional.ofNullable(held.get(Form.T_F_602))
                .ifPresent(reply -> with.promised.addAll(reply.fields().list(Field.LINE_CLEAR_FOR)));
        with.enquiry = List.of();
        with.endorsed = held.values().stream()
                .map(Paper::fields)
                .filter(fields -> fields.has(Field.FOLLOWING))
                .findFirst()
                .orElse(Fields.BLANK);
        Paper opening = held.get(Form.T_B_602);
        Paper blockTicket = held.get(Form.T_A_602);
        if (train.includes(with.visitor)) {
            with.visitor = "";
        } else if (opening != null && with.away.isEmpty()) {
            with.interrupted = true;
            with.issuedTheAuthority = true;
            with.lastRanOn =
                    !opening.fields().has(Field.RETURN_AS) && !opening.fields().has(Field.ENQUIRY_FOR);
            with.away = with.lastRanOn ? "" : train.id();
            with.cleared.clear();
            with.single.road = with.doubleLine
                    ? Optional.of(wrongLine ? train.facing().opposite() : train.facing())
                    : Optional.empty();
        } else if (blockTicket != null) {
            with.suspension.noteDeparture(with, blockTicket, train.id());
        } else if (held.containsKey(Form.T_C_602)) {
            with.interrupted = true;
        } else if (goesOnLineClear(view, with, train)) {
            with.sent = train.id();
        }
        with.single.noteTrain(train.id());
        with.restrictions.noteDeparture(view, with, train);
        enter(Entry.DEPARTURE, with, train, with.sent.equals(train.id()));
    }

    void cameIn(StationView view, Dealings with, Train train) {
        with.undelivered = view.papersWith(train.id()).stream()
                .filter(paper -> paper.form() == Form.T_B_602)
                .findFirst();
        with.lastArrived = names(train);
        with.lastArrivedAt = view.now();
        with.lastWentOut = false;
        with.lastRanOn = false;
        with.messageSent = false;
        if (!isAStranger(with, train)) {
            with.cameIn = with.accepted.isEmpty() ? "" : train.id();
            with.entered = false;
        }
        with.away = train.includes(with.away) ? "" : with.away;
        with.promised.removeIf(train::includes);
        with.single.noteTrain(train.id());
        enter(Entry.ARRIVAL, with, train, !with.accepted.isEmpty());
    }

    void enter(Entry entry, Dealings with, Train train, boolean onLineClear) {
        String clause = onLineClear || (!diary.isQuiet() && !with.interrupted) || with.suspension.inForce
                ? "GR 14.07"
                : with.doubleLine && !with.blockage.isKnown() ? "SR 6.02.03(14)" : "SR 6.02.04(17)";
        with.toWrite.add(new Recording.Owed(
                new MakeEntry(
                        entry,
                        with.other,
                        Fields.BLANK.with(Field.TRAIN, train.id()),
                        with.interrupted && with.issuedTheAuthority),
                clause));
    }

    /** Loose vehicles, or a movement on the other line, may come in while the accepted train is still in the section. */
    private static boolean isAStranger(Dealings with, Train train) {
        return !with.accepted.isEmpty()
                && !with.acceptedByTelephone
                && Stream.of(with.accepted, with.accepted + Stock.REAR).noneMatch(train::includes)
                && (!train.powered() || train.progress().wrongLine());
    }

    private static List<String> names(Train train) {
        return train.attached() == null
                ? List.of(train.id())
                : List.of(train.id(), train.attached().id());
    }
}
