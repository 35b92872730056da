package in.lineclear.staff;

import in.lineclear.railway.Covers;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.StationView;
import in.lineclear.rulebook.BellSignal;
import in.lineclear.rulebook.Rulebook;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the bell and the telephone change what a model Station Master remembers of Line Clear. */
final class Listening {
    /** Twice as long after a second refusal. */
    private static final int SECONDS_BEFORE_ASKING_AGAIN = 300;

    private static final int REFUSALS_BEFORE_TIRING = 8;
    private static final int SECONDS_ONCE_TIRED = 3600;
    private static final int SECONDS_LEFT_TO_THE_CALLER = 240;

    private Listening() {}

    static void bell(Dealings with, BellRung bell, int now, Rulebook book) {
        boolean mine = bell.to().equals(with.other);
        Predicate<BellSignal> is = signal -> bell.code().equals(book.code(signal));
        with.dead.remove(Means.BLOCK_INSTRUMENT);
        boolean inError = with.inError;
        with.inError &= !bell.acknowledges();
        with.slipsRunning = bell.acknowledges() && !is.test(BellSignal.CANCEL) ? 0 : with.slipsRunning;
        if (is.test(BellSignal.CANCEL)) {
            if (bell.acknowledges() && !inError) {
                cancel(with, !with.doubleLine || !mine, !with.doubleLine || mine);
            }
        } else if (is.test(BellSignal.OBSTRUCTION_DANGER)) {
            refuse(with, bell, mine);
            with.forbidden |= !mine && !bell.acknowledges() && with.granted;
        } else if (!is.test(BellSignal.CALL_ATTENTION)) {
            with.lastSignalWasForATrain = is.test(BellSignal.IS_LINE_CLEAR)
                    || is.test(BellSignal.TRAIN_ENTERING)
                    || (with.doubleLine && is.test(BellSignal.TRAIN_OUT));
        }
        if (mine && !bell.acknowledges()) {
            with.timesRung = bell.code().equals(with.rung) ? with.timesRung + 1 : 1;
            with.rung = bell.code();
            with.rungAt = now;
            with.sentSignalled |= is.test(BellSignal.TRAIN_ENTERING) && !with.sent.isEmpty();
            with.outSignalled |= is.test(BellSignal.TRAIN_OUT) && !with.cameIn.isEmpty();
        } else if (mine) {
            with.mayRelease |= is.test(BellSignal.IS_LINE_CLEAR);
        } else if (bell.acknowledges()) {
            with.rung = null;
            with.attended |= is.test(BellSignal.CALL_ATTENTION);
            with.released |= is.test(BellSignal.IS_LINE_CLEAR) && with.granted;
            with.forbidden &= !is.test(BellSignal.IS_LINE_CLEAR);
        } else if (is.test(BellSignal.TRAIN_ENTERING)) {
            with.entered |= !with.accepted.isEmpty() && with.cameIn.isEmpty();
            with.enteredAt = with.enteredAt == 0 ? now : with.enteredAt;
        } else if (is.test(BellSignal.CALL_ATTENTION)) {
            with.notBefore = Math.max(with.notBefore, now + SECONDS_LEFT_TO_THE_CALLER);
        }
    }

    static void heard(StationView view, Dealings with, Spoke spoke) {
        Fields fields = spoke.fields();
        switch (spoke.message()) {
            case HELLO, ASK_LINE_CLEAR -> with.call = spoke;
            case GIVE_LINE_CLEAR -> takeLineClear(view, with, spoke);
            case REFUSE_LINE_CLEAR -> {
                if (!with.released && with.sent.isEmpty()) {
                    with.forgetRequest();
                    with.notBefore = view.now()
                            + (++with.refusals < REFUSALS_BEFORE_TIRING
                                    ? SECONDS_BEFORE_ASKING_AGAIN * Math.min(with.refusals, 2)
                                    : SECONDS_ONCE_TIRED);
                }
            }
            case OPEN_COVER -> {
                nameCover(view, with, spoke);
                if (with.cover != 0) {
                    // The caller has tried the better means, unless the instrument is only out of use.
                    Stream.of(Means.values())
                            .filter(means -> means.compareTo(spoke.means()) < 0
                                    && !(with.single.agreed && means == Means.BLOCK_INSTRUMENT))
                            .forEach(with::foundDead);
                    with.coverOpenThere = true;
                    with.notBefore = Math.max(with.notBefore, view.now() + SECONDS_LEFT_TO_THE_CALLER);
                    with.owe(with.other, Message.COVER_OPENED, Fields.BLANK, "SR 6.02.06(4)");
                }
            }
            case TOO_LATE -> {
                with.rung = null;
                with.entered |= !with.accepted.isEmpty() && with.cameIn.isEmpty();
            }
            case COVER_OPENED -> with.coverOpenThere = true;
            case NOT_IDENTIFIED -> startAgain(with);
            case CANCEL_LINE_CLEAR -> closeInwardIf(with, !with.mayRelease && !with.entered);
            case TRAIN_LEFT -> with.entered |= with.acceptedByTelephone && with.cameIn.isEmpty();
            case TRAIN_ARRIVED -> {
                if (with.askedByTelephone && fields.word(Field.TRAIN).equals(with.sent)) {
                    with.closeOutward();
                }
                with.theirMessage = with.theirMessage.map(earlier -> fields.has(Field.PRIVATE_NUMBER)
                        ? earlier.with(Field.LAST_ARRIVED, fields.word(Field.TRAIN))
                        : earlier);
            }
            default -> {}
        }
    }

    static void said(StationView view, Dealings with, Spoke spoke) {
        Fields fields = spoke.fields();
        switch (spoke.message()) {
            case ASK_LINE_CLEAR -> {
                if (!with.granted) {
                    with.asking = fields.word(Field.TRAIN);
                    with.askedByTelephone = fields.has(Field.IDENTIFICATION);
                }
            }
            case REPEAT_NUMBER ->
                with.repeated |= fields.word(Field.PRIVATE_NUMBER).equals(with.lineClear.word(Field.PRIVATE_NUMBER));
            case GIVE_LINE_CLEAR -> {
                Spoke call = with.call;
                strikeLineClear(with, with.accepted);
                if (call != null && call.message() == Message.ASK_LINE_CLEAR) {
                    with.accepted = call.fields().word(Field.TRAIN);
                    with.acceptedByTelephone = call.fields().has(Field.IDENTIFICATION);
                }
                with.call = null;
                enterLineClear(with, with.accepted, spoke, with.acceptedByTelephone);
            }
            case REFUSE_LINE_CLEAR -> {
                closeInwardIf(with, !with.mayRelease && !with.entered && with.call == null);
                with.call = null;
            }
            case HEARING_YOU -> with.call = null;
            case OPEN_COVER -> nameCover(view, with, spoke);
            case NOT_IDENTIFIED -> startAgain(with);
            case CANCEL_LINE_CLEAR -> {
                if (!with.released && with.sent.isEmpty()) {
                    with.forgetRequest();
                }
            }
            case TRAIN_LEFT ->
                with.sentSignalled |=
                        with.askedByTelephone && fields.word(Field.TRAIN).equals(with.sent);
            case TRAIN_ARRIVED ->
                closeInwardIf(
                        with,
                        with.acceptedByTelephone
                                && !with.cameIn.isEmpty()
                                && fields.word(Field.TRAIN).equals(with.cameIn));
            default -> {}
        }
    }

    /** Obstruction Danger refuses a request that the instruments do not yet show. */
    private static void refuse(Dealings with, BellRung bell, boolean mine) {
        Spoke call = with.call;
        if (bell.acknowledges()) {
            return;
        }
        String train = !mine
                ? with.granted ? "" : with.asking
                : call != null && call.message() == Message.ASK_LINE_CLEAR
                        ? call.fields().word(Field.TRAIN)
                        : "";
        if (!train.isEmpty()) {
            with.enter(Entry.LINE_CLEAR_REFUSED, Fields.BLANK.with(Field.TRAIN, train), "BWM 3.2(a)");
        }
        if (mine) {
            with.call = train.isEmpty() ? call : null;
        } else if (!train.isEmpty()) {
            with.forgetRequest();
        }
    }

    /** By telephone, a Line Clear counts only if it names the train and ends with the neighbour's own number. */
    private static void takeLineClear(StationView view, Dealings with, Spoke spoke) {
        Fields fields = spoke.fields();
        if (with.asking.isEmpty() || !with.sent.isEmpty()) {
            return;
        }
        String due = view.identification(with.other, with.other, new Covers.Row(view.station(), with.asking));
        if (with.askedByTelephone
                && !(fields.word(Field.TRAIN).equals(with.asking)
                        && fields.word(Field.IDENTIFICATION).equals(due))) {
            with.owe(with.other, Message.NOT_IDENTIFIED, Fields.BLANK, "SR 6.02.06(4)");
            return;
        }
        if (with.granted) {
            strikeLineClear(with, with.asking);
        }
        with.granted = true;
        with.forbidden = false;
        with.refusals = 0;
        with.lineClear =
                fields.only(List.of(Field.PRIVATE_NUMBER, Field.IDENTIFICATION)).with(Field.BY, spoke.means());
        with.repeated = !fields.has(Field.PRIVATE_NUMBER);
        enterLineClear(with, with.asking, spoke, with.askedByTelephone);
    }

    private static void enterLineClear(Dealings with, String train, Spoke given, boolean byTelephone) {
        if (!train.isEmpty()) {

            Fields fields = given.fields()
                    .only(List.of(Field.PRIVATE_NUMBER))
                    .with(Field.TRAIN, train)
                    .with(Field.BY, byTelephone ? given.means() : "");
            with.enter(Entry.LINE_CLEAR, fields, byTelephone ? "SR 6.02.06(5)" : "GR 14.07");
        }
    }

    /** A Line Clear that is given afresh, or is void, is not entered under its first number. */
    private static void strikeLineClear(Dealings with, String train) {
        with.toWrite.stream()
                .filter(owed -> owed.entry().entry() == Entry.LINE_CLEAR
                        && owed.entry().fields().word(Field.TRAIN).equals(train))
                .reduce((earlier, later) -> later)
                .ifPresent(with.toWrite::remove);
    }

    private static void nameCover(StationView view, Dealings with, Spoke spoke) {
        String named = spoke.fields().word(Field.COVER);
        IntStream.rangeClosed(1, Covers.EACH)
                .filter(cover -> named.equals(String.valueOf(cover))
                        && (view.isSealed(with.other, cover)
                                || view.coverInUse(with.other).equals(Optional.of(cover))))
                .forEach(cover -> {
                    with.cover = cover;
                    with.coverNamedAt = view.now();
                });
    }

    /** A doubtful exchange counts for nothing either way, unless a train has already left on it. */
    private static void startAgain(Dealings with) {
        with.call = null;
        if (with.sent.isEmpty() && !with.released) {
            with.forgetRequest();
        }
        if (with.acceptedByTelephone && !with.entered && with.cameIn.isEmpty()) {
            strikeLineClear(with, with.accepted);
            with.closeInward();
        }
    }

    private static void closeInwardIf(Dealings with, boolean over) {
        if (over) {
            with.closeInward();
        }
    }

    /** On a double line, five beats concern only the train of the station that rang them first. */
    private static void cancel(Dealings with, boolean outward, boolean inward) {
        if (!(outward && with.released) && !(inward && with.mayRelease)) {
            if (outward && with.sent.isEmpty()) {
                with.closeOutward();
            }
            closeInwardIf(with, inward && !with.acceptedByTelephone);
        } else if (with.lastSignalWasForATrain) {
            with.cancelled |= inward && with.mayRelease && with.cameIn.isEmpty();
            with.withdrawn |= outward && with.released && with.sent.isEmpty();
            with.hasEverWithdrawn |= with.withdrawn;
        }
    }
}
