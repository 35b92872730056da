package in.lineclear.drill;

import static java.util.stream.Collectors.joining;

import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.CoverOpened;
import in.lineclear.railway.Event.CrewDeclined;
import in.lineclear.railway.Event.CrewReplied;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.HandedOver;
import in.lineclear.railway.Event.HeldAtSignal;
import in.lineclear.railway.Event.HeldBack;
import in.lineclear.railway.Event.InstrumentLocked;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MadeUp;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.PointsClamped;
import in.lineclear.railway.Event.PointsSet;
import in.lineclear.railway.Event.Refused;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.SheetReturned;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Event.Sighted;
import in.lineclear.railway.Event.SignalSet;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Event.StoppedShort;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Event.TrainReady;
import in.lineclear.railway.Event.WordSent;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Incoming;
import in.lineclear.railway.OnSection;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Term;
import in.lineclear.railway.Towards;
import in.lineclear.railway.ground.Occurrence;
import in.lineclear.railway.ground.Post;
import in.lineclear.text.Keyed;
import in.lineclear.text.Phrase;
import in.lineclear.text.Texts;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells an event as one post experienced it. It gives a bell's beats and never their meaning. */
public final class Narrator {
    private Narrator() {}

    /** Empty if the post does not observe the event, or another event tells the same story. */
    public static Optional<Phrase> tell(Event event, String post) {
        if (!event.seenAt(post)) {
            return Optional.empty();
        }
        if (event instanceof Occurrence occurrence) {
            return GroundNarrator.tell(occurrence);
        }
        if (event instanceof Accident && Keyed.find(Post.class, post).isPresent()) {
            return Optional.empty();
        }
        if (event instanceof Event.WeatherTurned) {
            return Optional.of(Phrase.of("log.fog"));
        }
        Optional<Phrase> trouble = TroubleNarrator.tell(event, post);
        if (trouble.isPresent()) {
            return trouble;
        }
        return Optional.ofNullable(
                event instanceof AboutTrain about && !(event instanceof PaperDelivered)
                        ? ofTrain(event, about.train())
                        : event instanceof OnSection on && !(event instanceof TokenMoved)
                                ? overTheWires(on, post)
                                : atTheDesk(event, post));
    }

    private static @Nullable Phrase ofTrain(Event event, String train) {
        if (event instanceof Ordered ordered) {
            return Phrase.of(
                    "log.order." + ordered.order().key(),
                    "train",
                    train,
                    "target",
                    ordered.target(),
                    "line",
                    ordered.target(),
                    "number",
                    ordered.target());
        }
        if (event instanceof CrewReplied reply) {
            return Phrase.of(
                    "log.crew", "train", train, "remark", reply.remark().key());
        }
        if (event instanceof CrewDeclined reply) {
            return Phrase.of(
                    "log.crew", "train", train, "remark", reply.remark().key());
        }
        if (event instanceof Incoming incoming) {
            String stage = event instanceof Sighted ? "sighted" : event instanceof Arrived ? "arrived" : "cleared";
            return Phrase.of("log." + stage, "train", train, "other", incoming.from());
        }
        if (event instanceof EnteredSection left) {
            return Phrase.of("log.entered", "train", train, "other", left.to());
        }
        if (event instanceof HeldAtSignal held) {
            return Phrase.of("log.held", "train", train, "signal", held.signal());
        }
        if (event instanceof StoppedShort stop) {
            return Phrase.of("log.stopped-short", "train", train, "struck", stop.other());
        }
        if (event instanceof Accident accident) {
            return Phrase.of(
                    accident.other().isEmpty() ? "log.derailment" : "log.collision",
                    "train",
                    train,
                    "struck",
                    accident.other(),
                    "km",
                    String.format(Locale.ROOT, "%.1f", accident.metres() / 1000.0));
        }
        String key = event instanceof Started
                ? "log.started"
                : event instanceof TrainReady
                        ? "log.ready"
                        : event instanceof HeldBack
                                ? "log.held-back"
                                : event instanceof MadeUp
                                        ? "log.made-up"
                                        : event instanceof ShuntEnded ? "log.shunted" : null;
        return key == null ? null : Phrase.of(key, "train", train);
    }

    private static @Nullable Phrase overTheWires(OnSection event, String post) {
        boolean mine = event.from().equals(post);
        String other = mine ? event.to() : event.from();
        String who = mine ? ".mine" : ".theirs";
        if (event instanceof BellRung bell) {
            return Phrase.of(
                    (bell.acknowledges() ? "log.acknowledged" : "log.bell") + who, "other", other, "code", bell.code());
        }
        if (event instanceof InstrumentTurned turned) {
            return Phrase.of(
                    "log.instrument" + who,
                    "other",
                    other,
                    "position",
                    turned.position().key());
        }
        if (event instanceof Spoke spoke) {
            boolean unclear =
                    !mine && !spoke.onlyAt().isEmpty() && !spoke.fields().has(Field.TRAIN);
            String key = unclear
                    ? "unclear"
                    : spoke.message().key() + (spoke.fields().has(Field.IDENTIFICATION) ? "-identified" : "");
            return quoting("said." + key, spoke.fields(), "who", (mine ? ">" : "<") + other);
        }
        return event instanceof MeansRestored restored
                ? Phrase.of(
                        "log.restored",
                        "other",
                        other,
                        "means",
                        restored.means().stream().map(Keyed::key).collect(joining(",")))
                : null;
    }

    private static @Nullable Phrase atTheDesk(Event event, String post) {
        if (event instanceof Refused refused) {
            return Phrase.of("log.refused", "refusal", refused.why().key());
        }
        if (event instanceof SignalSet set) {
            return Phrase.of(set.off() ? "log.signal-off" : "log.signal-on", "signal", set.signal());
        }
        if (event instanceof PointsSet set) {
            return Phrase.of(
                    set.reversed() ? "log.points-reversed" : "log.points-normal",
                    "points",
                    set.points().substring(set.points().indexOf('.') + 1));
        }
        if (event instanceof NoAnswer silence) {
            return Phrase.of(
                    silence.code() == null ? "log.dead" : "log.bell-dead",
                    "other",
                    silence.to(),
                    "means",
                    silence.means().key(),
                    "code",
                    String.valueOf(silence.code()));
        }
        if (event instanceof TokenMoved moved) {
            return Phrase.of(
                    moved.holder().isEmpty()
                            ? "log.token-restored"
                            : moved.holder().equals(post) ? "log.token-in" : "log.token-given",
                    "train",
                    moved.holder());
        }
        if (event instanceof PointsClamped clamp) {
            return Phrase.of(
                    clamp.clamped() ? "log.clamped" : "log.unclamped",
                    "points",
                    clamp.points().substring(clamp.points().indexOf('.') + 1));
        }
        if (event instanceof Towards local) {
            return clerical(event, local.to());
        }
        return event instanceof HandedOver ? Phrase.of("log.handed-over") : ofPaper(event);
    }

    private static Phrase clerical(Event event, String other) {
        if (event instanceof EntryMade made) {
            Entry entry = made.entry();
            String key = entry.isInTheCautionOrderRegister()
                    ? (entry.fields().isEmpty() ? "log.caution-remark" : "log.caution-entry")
                    : !entry.isAboutATrain()
                            ? "log.remark"
                            : made.counterfoil() ? "log.entry-counterfoil" : "log.entry";
            return quoting(key, made.fields(), "entry", entry.key());
        }
        if (event instanceof Reported news) {
            String key = "report." + news.report().key();
            boolean loose = news.fields().says(Field.CAUSE, Term.LOOSE_VEHICLES) && Texts.has(key + "-loose");
            return quoting(loose ? key + "-loose" : key, news.fields(), "other", other);
        }
        if (event instanceof CoverOpened cover) {
            return Phrase.of("log.cover-opened", "other", other, "number", cover.cover());
        }
        if (event instanceof SheetReturned sheet) {
            return Phrase.of("log.sheet-returned", "number", sheet.cover());
        }
        if (event instanceof InstrumentLocked lock) {
            return Phrase.of(lock.locked() ? "log.locked" : "log.unlocked", "other", other);
        }
        return Phrase.of(event instanceof WordSent ? "log.word-sent" : "log.memo-answered", "other", other);
    }

    /** A message whose arguments are blanks, and one more. */
    static Phrase quoting(String key, Fields fields, String name, String value) {
        Map<String, String> args = new HashMap<>(Map.of(name, value));
        Texts.arguments(key)
                .forEach(argument -> Field.find(argument).ifPresent(field -> args.put(argument, fields.word(field))));
        return new Phrase(key, args);
    }

    private static @Nullable Phrase ofPaper(Event event) {
        if (event instanceof PaperIssued issued) {
            Paper paper = issued.paper();
            return paper.form() == Form.T_I_602
                    ? restoration("log.restoration.mine", paper.holder(), paper)
                    : Phrase.of(
                            paper.holder().isEmpty() ? "log.issued-to-nobody" : "log.issued",
                            "form",
                            paper.form().key(),
                            "train",
                            paper.holder());
        }
        if (event instanceof PaperDelivered delivered) {
            Paper paper = delivered.paper();
            return paper.form() == Form.T_I_602
                    ? restoration("log.restoration.theirs", paper.issuer(), paper)
                    : Phrase.of(
                            "log.delivered",
                            "form",
                            paper.form().key(),
                            "train",
                            delivered.train(),
                            "other",
                            paper.issuer());
        }
        return event instanceof PaperHandled handled
                ? Phrase.of(
                        "log.handled." + handled.how().key(),
                        "form",
                        handled.paper().form().key())
                : null;
    }

    private static Phrase restoration(String key, String other, Paper paper) {
        boolean timed =
                paper.fields().has(Field.LAST_ARRIVED_AT) || paper.fields().has(Field.LAST_SENT_AT);
        return quoting(key + (timed ? "-timed" : ""), paper.fields(), "other", other);
    }
}
