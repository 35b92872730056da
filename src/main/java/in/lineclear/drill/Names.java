package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Party;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Speed;
import in.lineclear.railway.State;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import in.lineclear.railway.WhistleCode;
import in.lineclear.railway.ground.Post;
import in.lineclear.text.Keyed;
import in.lineclear.text.Phrase;
import in.lineclear.text.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Puts phrases into words for one run, turning ids into the names that a Station Master would use. */
public final class Names {
    private final Layout layout;
    private final Setting setting;
    private final Map<String, String> trains = new HashMap<>();

    public Names(State start) {
        this.layout = start.layout();
        this.setting = start.setting();
        Optional.ofNullable(setting.scene())
                .ifPresent(scene -> trains.put(
                        scene.load().train(),
                        text(
                                "train." + scene.load().kind().key(),
                                "id",
                                scene.load().train(),
                                "direction",
                                text("direction." + scene.stretch().way().key()))));
        for (Train train : start.trains().values()) {
            trains.put(
                    train.id(),
                    text(
                            "train." + train.kind().key(),
                            "id",
                            train.id(),
                            "direction",
                            text("direction." + train.facing().key())));
            trains.put(train.stock().rearPortion().id(), text("train.rear-of", "id", train.id()));
            trains.put(train.stock().engine().id(), text("train.engine-of", "id", train.id()));
        }
    }

    public String say(Phrase phrase) {
        String words = Texts.fill(phrase, this::word);
        int speech = phrase.args().containsKey("who") ? words.indexOf(": ") + 2 : 0;
        return speech < 2
                ? capitalised(words)
                : capitalised(words.substring(0, speech)) + capitalised(words.substring(speech));
    }

    public String train(String id) {
        return trains.getOrDefault(
                id,
                id.isEmpty() ? text("name.no-train") : id.equals(Accident.OBSTRUCTION) ? text("name.obstruction") : id);
    }

    /** Its kilometres, speed and reason, and on a double line its line. */
    public String restriction(String id) {
        return setting.restriction(id)
                .map(known -> text(
                        "name.restriction",
                        "from",
                        known.from() / 1000.0,
                        "to",
                        known.to() / 1000.0,
                        "kmph",
                        known.kmph(),
                        "reason",
                        text("reason." + known.reason().key()),
                        "line",
                        layout.sections().stream()
                                .filter(line ->
                                        layout.isDoubleLine() && line.id().equals(known.section()))
                                .map(line -> text(
                                        "name.restriction-line",
                                        "line",
                                        text("term."
                                                + Term.line(line.worked().get(0))
                                                        .key())))
                                .collect(joining())))
                .orElse(id);
    }

    public String station(String id) {
        return layout.stations().containsKey(id)
                ? layout.station(id).name()
                : id.equals(Railway.CONTROL) || id.equals(Paper.GUARD)
                        ? text(id.equals(Paper.GUARD) ? "name.guard" : "name.controller")
                        : Keyed.find(Party.class, id)
                                .map(party -> text("party." + party.key()))
                                .orElse(id);
    }

    String points(String id) {
        return String.valueOf(requireNonNull(layout.points().get(id)).number());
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
        return fields.has(field)
                ? fields.list(field).stream()
                        .map(item -> item(field, item))
                        .collect(joining(field.kind() == Field.Kind.TRAINS ? ", " : "; "))
                : text("name.blank");
    }

    /** One value of a blank. */
    public String item(Field field, String word) {
        return switch (field.kind()) {
            case TRAIN, TRAINS -> train(word);
            case RESTRICTIONS -> restriction(word);
            case TERM, TERMS -> text("term." + word);
            case STATION -> station(word);
            case SIGNAL -> signal(word);
            case LINE -> line(word);
            case SPEED -> speed(word);
            case RETURN -> text("return." + word);
            case MEANS -> text("means." + word);
            case NUMBER, KILOMETRE, TIME, CODE, HUT -> word;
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
            case "train", "target", "struck" -> each(value, this::train);
            case "who" ->
                text(value.startsWith(">") ? "name.you-to" : "name.they-say", "other", station(value.substring(1)));
            case "parts" -> each(value, key -> key.isEmpty() ? "" : text("field." + key));
            case "mishap" -> value.isEmpty() ? text("name.derailed") : text("name.ran-into", "train", train(value));
            case "other", "station" -> station(value);
            case "signal" -> signal(value);
            case "speeds" -> value.isEmpty() ? text("name.blank") : each(value, Names::speed);
            case "line" -> line(value);
            case "spot" -> spot(Integer.parseInt(value));
            case "blasts" -> new WhistleCode(value).inWords();
            case "cue" -> GroundNarrator.words(requireNonNull(setting.scene()), value, this);
            case "road" -> requireNonNull(setting.scene()).stretch().doubleLine() ? text("road.on." + value) : "";
            case "means", "untried" -> each(value, means -> means.isEmpty() ? "" : text("means." + means));
            case "signs" ->
                Arrays.stream(value.split(",", -1))
                        .map(sign -> text("sign." + sign))
                        .collect(joining(" "));
            case "measure", "order", "direction", "position", "remark", "refusal", "entry", "item" ->
                text(name + "." + value);
            case "time" -> clock(Integer.parseInt(value));
            case "number" -> value.isEmpty() ? text("name.blank") : value;
            default -> Field.find(name).map(field -> spoken(field, value)).orElse(value);
        };
    }

    /** A place on the ground, given as metres ahead of the front or, if negative, behind the rear. */
    private String spot(int beyond) {
        String of = requireNonNull(setting.scene()).post() == Post.ENGINEER ? "spot.work." : "spot.train.";
        return text(of + (beyond == 0 ? "at" : beyond < 0 ? "rear" : "front"), "metres", Math.abs(beyond));
    }

    /** A blank as it is read out. Where there may well be nothing to say, an empty one is "none". */
    private String spoken(Field field, String value) {
        if (!value.isEmpty()) {
            return value(
                    field, Fields.BLANK.with(field, field.kind().isList() ? List.of(value.split(",", -1)) : value));
        }
        boolean optional = field.kind().isList()
                || field.kind() == Field.Kind.TRAIN
                || field == Field.HUT
                || field == Field.SERIAL
                || field == Field.LAST_TRAIN_AT;
        return text(field == Field.ON_LINE ? "name.the-line" : optional ? "name.none" : "name.blank");
    }

    private static String speed(String written) {
        return written.equals(Speed.WALKING_WORD) ? text("name.walking") : text("name.kmph", "value", written);
    }

    private static String each(String list, UnaryOperator<String> naming) {
        return Arrays.stream(list.split(",", -1)).map(naming).collect(joining(", "));
    }
}
