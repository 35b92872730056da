package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import in.lineclear.drill.Names;
import in.lineclear.page.Parts;
import in.lineclear.railway.Field;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Means;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.Speed;
import in.lineclear.text.Keyed;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The blank for each kind of field. A choice offers everything that the post knows of, right or wrong. */
record Blanks(Desk desk, Draft draft) {

    Component of(Field field) {
        Blank blank = draft.blank(field.key(), text("field." + field.key()), options(field.kind()), () -> {});
        switch (field.kind()) {
            case NUMBER ->
                blank.add(Parts.styled(
                        button(
                                text("desk.next-number"),
                                () -> fill(
                                        field, blank, String.valueOf(desk.view().nextPrivateNumber()))),
                        "small"));
            case SPEED ->
                blank.add(
                        span("unit", text("desk.kmph")),
                        Parts.styled(
                                button(text("desk.or-walking"), () -> fill(field, blank, Speed.WALKING_WORD)),
                                "small"));
            default -> {}
        }
        return blank;
    }

    /** Choices, beginning with none. */
    static Map<String, String> choices(Stream<String> keys, UnaryOperator<String> naming) {
        Map<String, String> options = new LinkedHashMap<>(Map.of("", text("desk.choose")));
        keys.forEach(key -> options.put(key, naming.apply(key)));
        return options;
    }

    /** Choices with no empty one if there is only one to make. */
    Map<String, String> stations(List<String> ids) {
        return ids.size() == 1
                ? Map.of(ids.get(0), desk.names().station(ids.get(0)))
                : choices(ids.stream(), desk.names()::station);
    }

    private void fill(Field field, Blank blank, String value) {
        blank.fill(value);
        draft.put(field.key(), value);
    }

    private Map<String, String> options(Field.Kind kind) {
        Names names = desk.names();
        Layout layout = desk.view().layout();
        String post = desk.view().station();
        return switch (kind) {
            case TRAIN -> choices(desk.knownTrains().stream(), names::train);
            case TRAINS ->
                choices(
                        Stream.concat(desk.knownTrains().stream(), pairs(desk.knownTrains())),
                        ids -> Arrays.stream(ids.split(",", -1))
                                .map(names::train)
                                .collect(joining(", ")));
            case STATION -> choices(layout.stations().keySet().stream(), names::station);
            case SIGNAL ->
                choices(
                        layout.signals().values().stream()
                                .filter(signal -> signal.station().equals(post) && signal.kind() != SignalKind.DISTANT)
                                .map(Signal::id),
                        names::signal);
            case LINE -> choices(layout.station(post).lines().stream().map(RunningLine::id), names::line);
            case RETURN -> choices(Stream.of(ReturnAs.values()).map(Keyed::key), key -> text("return." + key));
            case MEANS ->
                choices(
                        Stream.of(Means.values())
                                .filter(means -> means != Means.BLOCK_INSTRUMENT)
                                .map(Keyed::key),
                        key -> text("means." + key));
            case SPEED, NUMBER, KILOMETRE, TIME, CODE, RESTRICTIONS, HUT, TERM, TERMS -> Map.of();
        };
    }

    private static Stream<String> pairs(List<String> trains) {
        return trains.stream()
                .flatMap(first -> trains.stream()
                        .filter(second -> first.compareTo(second) < 0)
                        .map(second -> first + "," + second));
    }
}
