package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import in.lineclear.page.Parts;
import in.lineclear.railway.Field;
import in.lineclear.railway.Speed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The blank for each kind of field. */
record Blanks(Desk desk, Draft draft) {
    private static final Set<Field.Kind> OFTEN_NONE =
            Set.of(Field.Kind.TRAINS, Field.Kind.RESTRICTIONS, Field.Kind.HUT);

    Component of(Field field) {
        String label = text("field." + field.key());
        Map<String, String> options = desk.known()
                .choicesFor(field)
                .map(values -> choices(values.stream(), value -> desk.names().item(field, value)))
                .orElse(Map.of());
        if (OFTEN_NONE.contains(field.kind())) {
            options.put("", text("name.none"));
        }
        if (field.kind().isList()) {
            return draft.list(field.key(), label, options);
        }
        Blank blank = draft.blank(field.key(), label, options, () -> {});
        if (field == Field.PRIVATE_NUMBER) {
            blank.add(shortcut(
                    "desk.next-number", field, blank, String.valueOf(desk.view().nextPrivateNumber())));
        } else if (field.kind() == Field.Kind.SPEED) {
            blank.add(span("unit", text("desk.kmph")), shortcut("desk.or-walking", field, blank, Speed.WALKING_WORD));
        } else if (field.kind() == Field.Kind.TIME) {
            blank.suggest(text("desk.time-pattern"));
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

    private Component shortcut(String words, Field field, Blank blank, String value) {
        return Parts.styled(
                button(text(words), () -> {
                    blank.fill(value);
                    draft.put(field.key(), value);
                }),
                "small");
    }
}
