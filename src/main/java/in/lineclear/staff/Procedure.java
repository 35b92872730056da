package in.lineclear.staff;

import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.List;
import java.util.Optional;

/** What an emergency or a piece of special work asks of a model Station Master, and how it holds back the everyday work. */
interface Procedure {
    /** What comes even before answering the bell. */
    default Optional<Advice> atOnce(Outlook look) {
        return Optional.empty();
    }

    Optional<Advice> next(Outlook look);

    /** The clause under which the train may not be sent to the neighbour for the present. */
    default Optional<String> keepsBack(Outlook look, String train) {
        return Optional.empty();
    }

    default boolean refuses(Outlook look, String train) {
        return false;
    }

    /** Whether the Home must stay at ON for the train, or is the procedure's own to work. */
    default boolean holdsOutside(Outlook look, String train) {
        return false;
    }

    default boolean withholdsTrainOut(Outlook look) {
        return false;
    }

    /** The clause that has had a say in when Train Out of Section is given. */
    default Optional<String> closesUnder(Outlook look) {
        return Optional.empty();
    }

    /** Whether the train should come on to the main line, or keep off it. */
    default Optional<Boolean> wantsTheMainLine(Outlook look, String train) {
        return Optional.empty();
    }

    /** What the train's Caution Order must say beside the speed restrictions. */
    default Optional<Warning> warning(Outlook look, String train) {
        return Optional.empty();
    }

    /** Any other paper or order that the train must have before its signals are cleared. */
    default Optional<Advice> papers(Outlook look, Train train) {
        return Optional.empty();
    }

    /** A vehicle that is to go before the booked trains. */
    default Optional<String> goesFirst(Outlook look) {
        return Optional.empty();
    }

    /** The clause under which a train that was not offered is let in. */
    default Optional<String> receivesUnder(Outlook look) {
        return Optional.empty();
    }

    /** Words for a Caution Order, and the clause that asks for them. */
    record Warning(Fields fields, String clause) {
        static Optional<Warning> lookOut(boolean needed, String clause) {
            return Optional.of(new Warning(Fields.BLANK.with(Field.TASKS, List.of(Term.LOOK_OUT)), clause))
                    .filter(any -> needed);
        }
    }
}
