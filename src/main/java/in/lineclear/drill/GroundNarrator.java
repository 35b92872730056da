package in.lineclear.drill;

import static in.lineclear.text.Texts.text;

import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Occurrence;
import in.lineclear.railway.ground.Occurrence.Burst;
import in.lineclear.railway.ground.Occurrence.Did;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Lifted;
import in.lineclear.railway.ground.Occurrence.Pinned;
import in.lineclear.railway.ground.Occurrence.StoodAt;
import in.lineclear.railway.ground.Occurrence.Told;
import in.lineclear.railway.ground.Occurrence.Whistled;
import in.lineclear.railway.ground.Scene;
import in.lineclear.text.Phrase;
import in.lineclear.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells an event on the ground. It gives a whistle's blasts and never their meaning. */
final class GroundNarrator {
    private GroundNarrator() {}

    static Optional<Phrase> tell(Occurrence event) {
        if (event instanceof StoodAt stood) {
            return Optional.of(
                    Phrase.of(stood.interrupted() ? "ground.interrupted" : "ground.walked", "spot", stood.beyond()));
        }
        if (event instanceof Laid laid) {
            return Optional.of(about("ground.laid." + laid.item().key(), laid));
        }
        if (event instanceof Lifted lifted) {
            return Optional.of(about("ground.lifted", lifted.what()));
        }
        if (event instanceof Burst burst) {
            return Optional.of(about("ground.burst", burst.what()));
        }
        if (event instanceof Did did) {
            return Optional.of(Phrase.of(
                    "ground." + (did.on() ? "did." : "undid.") + did.task().key()));
        }
        if (event instanceof Pinned pinned) {
            return Optional.of(
                    Phrase.of(pinned.wagons() == 0 ? "ground.unpinned" : "ground.pinned", "count", pinned.wagons()));
        }
        if (event instanceof Whistled any) {
            return Optional.of(Phrase.of(any.own() ? "ground.whistled" : "ground.heard", "blasts", any.blasts()));
        }
        return event instanceof Told told && told.cue() != Cue.IN_SIGHT
                ? Optional.of(Phrase.of("ground.cue", "cue", told.cue().key() + " " + told.figure()))
                : Optional.empty();
    }

    /** The words for a cue, which may differ with the post and the cause. */
    static String words(Scene scene, String cueAndFigure, Names names) {
        List<String> parts = List.of(cueAndFigure.split(" ", -1));
        String cue = "cue." + parts.get(0);
        String key = Stream.of(
                        cue + "." + scene.post().key() + "." + scene.cause().key(),
                        cue + "." + scene.post().key(),
                        cue + "." + scene.cause().key())
                .filter(Texts::has)
                .findFirst()
                .orElse(cue);
        return text(
                key,
                "figure",
                parts.get(1),
                "train",
                names.train(scene.load().train()),
                "rear",
                names.station(scene.stretch().rear()),
                "ahead",
                names.station(scene.stretch().ahead()),
                "back",
                scene.backTo(),
                "km",
                String.format(Locale.ROOT, "%.1f", scene.kilometreOf(0) / 1000.0));
    }

    private static Phrase about(String key, Laid thing) {
        return Phrase.of(
                key,
                "item",
                thing.item().key(),
                "spot",
                thing.beyond(),
                "road",
                thing.road().key());
    }
}
