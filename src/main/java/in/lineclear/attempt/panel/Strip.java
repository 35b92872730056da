package in.lineclear.attempt.panel;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.drill.Names;
import in.lineclear.railway.Logged;
import in.lineclear.railway.State;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Motion;
import in.lineclear.railway.ground.Occurrence.Burst;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Occurrence.Neared;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Task;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of the strip that never moves. */
record Strip(Scene scene, String weather, boolean worked, Map<String, String> words) {
    private static final List<String> WORDS = List.of(
            "label", "you", "work", "portion", "back", "tunnel", "signal", "coming", "own", "adjacent", "metres");

    /** The strip from one moment until the next frame. {@code parted} is the motion of the tail of a front portion that has gone on. */
    record Frame(int time, Picture picture) {}

    record Picture(
            Motion walker,
            Motion train,
            int front,
            @Nullable Motion parted,
            List<Laid> laid,
            List<Laid> burst,
            List<Task> on,
            int pinned,
            boolean signalOff,
            @Nullable Neared coming,
            List<Integer> accident) {}

    static Strip of(State start, boolean worked) {
        Scene scene = requireNonNull(start.setting().scene());
        Names names = new Names(start);
        Map<String, String> words = new TreeMap<>();
        Stream.concat(WORDS.stream(), Stream.of(Item.values()).map(Item::key))
                .forEach(word -> words.put(word, text("strip." + word)));
        Stream.of("play", "pause", "speed", "scrub").forEach(word -> words.put(word, text("panel." + word)));
        String of = scene.post() == Post.ENGINEER ? "line.work." : "line.train.";
        words.putAll(Map.of(
                "rear",
                text(of + "rear"),
                "front",
                text(of + "front"),
                "from",
                names.station(scene.stretch().rear()),
                "to",
                names.station(scene.stretch().ahead()),
                "train",
                names.train(scene.load().train()),
                "gauge",
                Names.capitalised(text("gauge." + scene.stretch().gauge().key())),
                "rises",
                text("strip.rises", "value", scene.stretch().gradient())));
        return new Strip(scene, start.setting().weather().key(), worked, words);
    }

    /** One for each second in which anything happened, from a place in the story on. */
    static List<Frame> frames(Ground ground, int from) {
        List<Logged> story = ground.story();
        return IntStream.range(from, story.size())
                .filter(i -> i + 1 == story.size()
                        || story.get(i + 1).time() > story.get(i).time())
                .mapToObj(i -> new Frame(
                        story.get(i).time(),
                        picture(new Ground(ground.scene(), ground.began(), story.subList(0, i + 1)))))
                .toList();
    }

    private static Picture picture(Ground ground) {
        int split = ground.scene().load().split();
        return new Picture(
                ground.walker(),
                ground.train(),
                ground.front(),
                ground.knows(Cue.DIVIDED)
                        ? Motion.steady(split, split + 2 * Scene.REACH, ground.when(Cue.DIVIDED), 8)
                        : null,
                ground.laid(),
                ground.all(Burst.class).map(Burst::what).toList(),
                Stream.of(Task.values())
                        .filter(task -> task.lasts() && ground.isOn(task))
                        .toList(),
                ground.pinned(),
                ground.knows(Cue.RECALLED),
                ground.coming().orElse(null),
                ground.knows(Cue.COLLISION)
                        ? List.of(ground.at(ground.coming().orElseThrow().side(), 0))
                        : ground.knows(Cue.RAN_AWAY)
                                ? List.of(ground.train().at(ground.when(Cue.RAN_AWAY)))
                                : List.of());
    }
}
