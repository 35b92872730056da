package in.lineclear.staff;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a model Station Master knows of an obstruction between the station and one neighbour. */
final class Blockage {
    /** The cause, line and kilometres. They are blank while no obstruction is known. */
    Fields site = Fields.BLANK;

    boolean foulingSuspected;

    /** The last written word that the other line is clear. */
    Fields otherLineClear = Fields.BLANK;

    /** Whether the engineer has certified the obstructed line. */
    boolean certified;

    /** The neighbour is warned of a portion at once, and has its place from the message that suspends block working. */
    private boolean portionLeft;

    boolean isKnown() {
        return !site.equals(Fields.BLANK);
    }

    /** Whether a train must be kept off the line whose trains normally run this way. */
    boolean closes(Direction road) {
        return isKnown() && (site.road().orElse(road) == road || foulingSuspected);
    }

    /** The line that may be worked as a single line. */
    Optional<Direction> clearRoad() {
        return isKnown() && !foulingSuspected ? otherLineClear.road() : Optional.empty();
    }

    /** The place by which messages name the site. */
    Fields place() {
        return Fields.BLANK.with(
                Field.AT_KM, site.has(Field.AT_KM) ? site.word(Field.AT_KM) : site.word(Field.FROM_KM));
    }

    void note(Dealings with, Reported news) {
        Fields fields = news.fields();
        switch (news.report()) {
            case OBSTRUCTION, FOULING_SUSPECTED -> {
                site = fields;
                foulingSuspected = news.report() == Report.FOULING_SUSPECTED;
                with.owe(with.other, Message.OBSTRUCTED, site, "GR 6.01(1)");
                with.owe(Railway.CONTROL, Message.OBSTRUCTED, site, "GR 6.01(3)");
            }
            case DISABLED -> {
                site = between(fields);
                if (!portionLeft) {
                    with.owe(with.other, Message.OBSTRUCTED, site, "GR 6.01(1)");
                }
                with.owe(Railway.CONTROL, Message.OBSTRUCTED, site, "GR 6.01(3)");
            }
            case PORTION_LEFT -> portionLeft = true;
            case OTHER_LINE_CLEAR -> {
                otherLineClear = fields.says(Field.SOURCE, Term.WORD_OF_MOUTH) ? otherLineClear : fields;
                foulingSuspected &= !fields.says(Field.SOURCE, Term.ENGINEER_CERTIFICATE);
            }
            case TRACK_CERTIFIED -> certified = isKnown();
            default -> {}
        }
    }

    void heard(Spoke spoke) {
        Fields fields = spoke.fields();
        if (spoke.message() == Message.PROPOSE_SINGLE_LINE && fields.road().isPresent()) {
            site = fields.only(Message.OBSTRUCTED.fields())
                    .with(Field.ON_LINE, Term.line(fields.road().get().opposite()));
            foulingSuspected = false;
        } else if (!isKnown() && (spoke.message() == Message.OBSTRUCTED || spoke.message() == Message.SUSPEND_BLOCK)) {
            site = fields;
        }
    }

    void clear() {
        site = Fields.BLANK;
        otherLineClear = Fields.BLANK;
        foulingSuspected = false;
        certified = false;
        portionLeft = false;
    }

    private static Fields between(Fields disabled) {
        List<Integer> ends = Stream.of(Field.ENGINE_KM, Field.LAST_VEHICLE_KM)
                .flatMap(end -> disabled.metres(end).stream())
                .sorted()
                .toList();
        return ends.size() < 2
                ? disabled
                : disabled.withKm(Field.FROM_KM, ends.get(0)).withKm(Field.TO_KM, ends.get(1));
    }
}
