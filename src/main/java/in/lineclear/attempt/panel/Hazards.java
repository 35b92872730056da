package in.lineclear.attempt.panel;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Message;
import in.lineclear.railway.Obstruction;
import in.lineclear.railway.Report;
import in.lineclear.railway.Restriction;
import in.lineclear.railway.State;
import in.lineclear.railway.Stock;
import in.lineclear.railway.Train;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The obstructions, failed engines and speed restrictions that the panel may show. */
final class Hazards {
    private static final Set<Message> ALL_CLEAR =
            Set.of(Message.CONSULT_DOUBLE_LINE, Message.RESUME_DOUBLE_LINE, Message.RESUME_BLOCK);

    private final String post;
    private final Sight sight;
    private final Set<String> restrictions = new HashSet<>();
    private final Set<String> failed = new HashSet<>();
    private List<Obstruction> obstructions = List.of();
    private boolean alerted;

    Hazards(String post, Sight sight) {
        this.post = post;
        this.sight = sight;
    }

    /** The state is as the event left it. */
    void note(Event event, State state) {
        if (sight == Sight.OWN_YARD || (sight == Sight.AS_TOLD && !event.seenAt(post))) {
            return;
        }
        alerted |= event instanceof Reported
                || (event instanceof BellRung bell && bell.code().beats().contains("-"));
        if (event instanceof Reported news) {
            learn(news.fields(), news.report() == Report.RESTRICTION_LIFTED, state);
            if (news.report() == Report.TRACK_CERTIFIED || news.report() == Report.DANGER_REMOVED) {
                forgetWhatIsGone(state);
            }
        } else if (event instanceof Spoke spoke) {
            // What the post itself says is no news to it, and may be wrong.
            if (spoke.to().equals(post)) {
                learn(spoke.fields(), spoke.message() == Message.RESTRICTION_REMOVED, state);
            }
            if (ALL_CLEAR.contains(spoke.message())) {
                forgetWhatIsGone(state);
            }
        } else if (event instanceof PaperDelivered delivered) {
            learnOfSite(delivered.paper().fields(), state);
        } else if (event instanceof EnteredSection entry) {
            String line = state.train(entry.train())
                    .progress()
                    .section(state.layout())
                    .id();
            if (obstructions.stream().anyMatch(any -> any.section().equals(line))) {
                forgetWhatIsGone(state);
            }
        }
    }

    List<Obstruction> obstructions(State state) {
        return sight == Sight.EVERYTHING ? state.sites().obstructions() : obstructions;
    }

    List<Restriction> restrictions(State state) {
        return state.setting().restrictions().stream()
                .filter(any -> restrictions.contains(any.id()))
                .toList();
    }

    /** A portion that has been left behind appears once the post has had reason to look for it. */
    boolean showsTrain(Train train, State state) {
        return !train.id().endsWith(Stock.REAR)
                || sight == Sight.EVERYTHING
                || alerted
                || !state.stationOf(train).isEmpty();
    }

    boolean showsDead(Train train, State state) {
        return train.stock().lacks().contains(Lack.POWER)
                && (sight == Sight.EVERYTHING
                        || failed.contains(train.stock().crew())
                        || train.attached() != null
                        || !state.stationOf(train).isEmpty());
    }

    private void learn(Fields fields, boolean lifted, State state) {
        if (lifted) {
            fields.list(Field.CAUTIONS).forEach(restrictions::remove);
        } else {
            restrictions.addAll(fields.list(Field.CAUTIONS));
        }
        learnOfSite(fields, state);
    }

    /** Whatever tells of an obstruction or a disabled train gives its kilometre. */
    private void learnOfSite(Fields fields, State state) {
        if (Stream.of(Field.FROM_KM, Field.AT_KM, Field.ENGINE_KM).anyMatch(fields::has)) {
            obstructions = Stream.concat(obstructions.stream(), state.sites().obstructions().stream())
                    .distinct()
                    .toList();
            state.trains().values().stream()
                    .filter(Train::isDisabled)
                    .forEach(train -> failed.add(train.stock().crew()));
        }
    }

    private void forgetWhatIsGone(State state) {
        obstructions = obstructions.stream()
                .filter(state.sites().obstructions()::contains)
                .toList();
    }
}
