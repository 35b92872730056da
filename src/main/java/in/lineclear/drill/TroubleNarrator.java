package in.lineclear.drill;

import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Condition;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.Exploded;
import in.lineclear.railway.Event.Followed;
import in.lineclear.railway.Event.Informed;
import in.lineclear.railway.Event.Misrung;
import in.lineclear.railway.Event.Overran;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.ThrownOff;
import in.lineclear.railway.Event.TrailedThrough;
import in.lineclear.railway.Lack;
import in.lineclear.railway.Stage;
import in.lineclear.text.Keyed;
import in.lineclear.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the events of an emergency. Of a train it says what could be seen, and never what that means. */
public final class TroubleNarrator {
    private TroubleNarrator() {}

    static Optional<Phrase> tell(Event event, String post) {
        if (event instanceof Seen seen) {
            return Optional.of(Phrase.of(
                    "log.seen." + seen.stage().key(), "train", seen.train(), "signs", String.join(",", signs(seen))));
        }
        if (event instanceof Misrung bell) {
            boolean mine = bell.from().equals(post);
            return Optional.of(Phrase.of(
                    mine ? "log.bell.mine" : "log.bell.theirs",
                    "other",
                    mine ? bell.to() : bell.from(),
                    "code",
                    bell.code()));
        }
        if (event instanceof Arranged done) {
            return Optional.of(
                    Phrase.of("log.measure." + done.measure().key() + (done.on() ? "" : "-off"), "other", done.to()));
        }
        if (event instanceof Informed told) {
            return Optional.of(Narrator.quoting(
                    "said." + told.message().key(),
                    told.fields(),
                    "who",
                    ">" + told.party().key()));
        }
        if (event instanceof Escaped away) {
            return Optional.of(Phrase.of(
                    away.wrongLine() ? "log.escaped-wrong-line" : "log.escaped",
                    "train",
                    away.train(),
                    "other",
                    away.to(),
                    "aboard",
                    away.aboard().key()));
        }
        if (event instanceof Followed entry) {
            return Optional.of(Phrase.of("log.entered", "train", entry.train(), "other", entry.to()));
        }
        if (event instanceof RanPast past) {
            return Optional.of(Phrase.of("log.ran-past", "train", past.train(), "signal", past.signal()));
        }
        if (event instanceof Overran past) {
            return Optional.of(Phrase.of("log.overran", "train", past.train(), "signal", past.signal()));
        }
        String key = event instanceof Exploded
                ? "log.exploded"
                : event instanceof TrailedThrough
                        ? "log.trailed-through"
                        : event instanceof ThrownOff ? "log.thrown-off" : "";
        return key.isEmpty() ? Optional.empty() : Optional.of(Phrase.of(key, "train", ((AboutTrain) event).train()));
    }

    /** The keys of what is seen, from the engine back. A sound train has something said of each part too. */
    public static List<String> signs(Seen seen) {
        List<Condition> signs = seen.signs();
        boolean examined = seen.stage() == Stage.EXAMINED;
        String light = seen.dark() ? "-lamp" : "-flag";
        List<String> keys = new ArrayList<>();
        if (seen.dark()) {
            keys.add(signs.contains(Condition.UNLIT_ENGINE) ? "engine-dark" : "engine-lit");
        }
        if (examined) {
            keys.add(
                    signs.contains(Condition.CREW_SILENT)
                            ? "crew-explains"
                            : signs.contains(Condition.GUARD_SILENT) ? "guard-explains" : "crew-content");
        } else if (seen.stage() != Stage.ARRIVING) {
            keys.add(signs.contains(Condition.CREW_SILENT) ? "cab-still" : "cab-green" + light);
        }
        keys.add(Stream.of(Condition.FIRE, Condition.HOT_AXLE, Condition.HANGING_PART)
                .filter(signs::contains)
                .findFirst()
                .map(Keyed::key)
                .orElse("wheels-quiet"));
        if (signs.contains(Condition.TAIL_HIDDEN)) {
            keys.add("tail-hidden");
        } else if (signs.contains(Condition.PARTED)) {
            keys.add("ends-short");
        } else {
            keys.add(guard(seen, light));
            keys.add(
                    signs.contains(Condition.NO_TAIL)
                            ? "tail-bare"
                            : signs.contains(Condition.TAIL_UNLIT)
                                    ? "tail-dark"
                                    : seen.dark() ? "tail-lamp" : "tail-board");
        }
        return keys;
    }

    private static String guard(Seen seen, String light) {
        if (seen.lacks().contains(Lack.BRAKE_VAN)) {
            return "no-van";
        }
        if (seen.stage() == Stage.ARRIVING || seen.stage() == Stage.EXAMINED) {
            return "van";
        }
        return seen.lacks().contains(Lack.GUARD) || seen.signs().contains(Condition.GUARD_SILENT)
                ? "van-still"
                : "van-green" + light;
    }
}
