package in.lineclear.staff;

import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import java.util.Optional;

/** A message that is owed to a neighbour or to the Section Controller. Its Private Number is taken when it is spoken. */
record Errand(String to, Message message, Fields fields, String clause) {
    boolean isDoneBy(Spoke said) {
        return said.to().equals(to)
                && said.message() == message
                && (!message.takesANumber() || said.fields().has(Field.PRIVATE_NUMBER))
                && message.fields().stream()
                        .allMatch(field -> said.fields().list(field).containsAll(fields.list(field)));
    }

    /** The first that can be spoken now. */
    static Optional<Advice> next(Outlook look) {
        for (Errand errand : look.with().errands) {
            boolean control = errand.to.equals(Railway.CONTROL);
            Optional<Advice> advice = look.say(
                    errand.to,
                    errand.message,
                    errand.fields,
                    errand.clause,
                    errand.message.key()
                            + (control ? "-control" : errand.message == Message.ACKNOWLEDGE ? "-message" : ""));
            if (advice.isPresent()) {
                // A warning that gets no answer is also how a telephone is found dead.
                return errand.message == Message.OBSTRUCTED
                        ? advice.map(Advice.alsoServing("GR 6.01(1)", "SR 6.02.04(1)"))
                        : errand.message == Message.COVER_OPENED ? advice.map(Advice.alsoServing("SR 4.02/1")) : advice;
            }
        }
        return Optional.empty();
    }
}
