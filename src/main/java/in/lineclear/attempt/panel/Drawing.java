package in.lineclear.attempt.panel;

import static in.lineclear.text.Texts.text;

import in.lineclear.drill.Names;
import in.lineclear.railway.Layout;
import in.lineclear.railway.State;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The part of the panel that never moves. {@code dark} hides all but the post's own yard and approaches. */
record Drawing(
        Layout layout,
        String post,
        String weather,
        boolean dark,
        boolean worked,
        Map<String, String> names,
        Map<String, String> words) {
    private static final List<String> WORDS = List.of(
            "label",
            "own",
            "station",
            "how",
            "dark",
            "distant",
            "home",
            "starter",
            "advanced-starter",
            "calling-on",
            "platform",
            "stop",
            "caution",
            "attention",
            "proceed",
            "take-off",
            "put-back",
            "points",
            "normal",
            "reverse",
            "locked",
            "set-normal",
            "set-reverse",
            "up",
            "down",
            "up-line",
            "down-line",
            "clamp",
            "unclamp",
            "clamped",
            "crossover",
            "trap",
            "trap-open",
            "play",
            "pause",
            "speed",
            "scrub");

    static Drawing of(State start, String post, boolean dark, boolean worked) {
        Names naming = new Names(start);
        Map<String, String> names = new TreeMap<>();
        start.layout().signals().keySet().forEach(id -> names.put(id, naming.signal(id)));
        Map<String, String> words = new TreeMap<>();
        WORDS.forEach(word -> words.put(word, text("panel." + word)));
        return new Drawing(start.layout(), post, start.setting().weather().key(), dark, worked, names, words);
    }
}
