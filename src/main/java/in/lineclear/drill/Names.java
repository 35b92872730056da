package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Speed;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.text.Phrase;
import in.lineclear.text.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Puts phrases into words for one run, turning ids into the names that a Station Master would use. */
public final class Names {
    private final Layout layout;
    private final Map<String, String> trains = new HashMap<>();

    public Names(State start) {
        this.layout = start.layout();
        for (Train train : start.trains().values()) {
            trains.put(
                    train.id(),
                    text(
                            "train." + train.kind().key(),
                            "id",
                            train.id(),
                            "direction",
                            text("direction." + train.facing().key())));
            trains.put(train.stock().engine().id(), text("train.engine-of", "id", train.id()));
        }
    }

    public String say(Phrase phrase) {
        return capitalised(Texts.fill(phrase, this::word));
    }

    public String train(String id) {
        return trains.getOrDefault(id, id.isEmpty() ? text("name.no-train") : id);
    }

    public String station(String id) {
        return layout.stations().containsKey(id)
                ? layout.station(id).name()
                : id.equals(Railway.CONTROL) ? text("name.controller") : id;
    }

    public String signal(String id) {
        Signal signal = layout.signals().get(id);
        if (signal == null) {
            return id;
        }
        return text(
                "signal." + signal.kind().key(),
                "direction",
                text("direction." + signal.direction().key()),
                "line",
                line(signal.line()));
    }

    public String line(String id) {
        return layout.stations().values().stream()
                .flatMap(station -> station.lines().stream())
                .filter(line -> line.id().equals(id))
                .map(RunningLine::name)
                .findFirst()
                .orElse(id);
    }

    /** What is written in a blank. */
    public String value(Field field, Fields fields) {
        String word = fields.word(field);
        if (word.isEmpty()) {
            return text("name.blank");
        }
        return switch (field.kind()) {
            case TRAIN, TRAINS -> word("train", word);
            case STATION -> station(word);
            case SIGNAL -> signal(word);
            case LINE -> line(word);
            case SPEED -> speed(word);
            case RETURN -> text("return." + word);
            case MEANS -> text("means." + word);
            case NUMBER, KILOMETRE -> word;
        };
    }

    /** A railway time as the station clock shows it. */
    public static String clock(int time) {
        return String.format(Locale.ROOT, "%02d:%02d", time / 3600 % 24, time / 60 % 60);
    }

    public static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private String word(String name, String value) {
        return switch (name) {
            case "train", "target", "struck", "arrived", "sent" -> each(value, this::train);
            case "mishap" -> value.isEmpty() ? text("name.derailed") : text("name.ran-into", "train", train(value));
            case "other", "station" -> station(value);
            case "signal" -> signal(value);
            case "speeds" -> value.isEmpty() ? text("name.blank") : each(value, Names::speed);
            case "line" -> line(value);
            case "means", "untried" -> each(value, means -> means.isEmpty() ? "" : text("means." + means));
            case "order", "direction", "position", "remark", "refusal", "entry" -> text(name + "." + value);
            case "time" -> clock(Integer.parseInt(value));
            case "number" -> value.isEmpty() ? text("name.blank") : value;
            default -> value;
        };
    }

    private static String speed(String written) {
        return written.equals(Speed.WALKING_WORD) ? text("name.walking") : text("name.kmph", "value", written);
    }

    private static String each(String list, UnaryOperator<String> naming) {
        return Arrays.stream(list.split(",", -1)).map(naming).collect(joining(", "));
    }
}
