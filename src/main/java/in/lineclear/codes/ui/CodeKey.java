package in.lineclear.codes.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.codes.Instrument;
import in.lineclear.drill.RailwayJson;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The plunger or whistle key on which a code is beaten out. It is never told the answer. */
@Tag("code-key")
@JsModule("context://ui/elements.js")
final class CodeKey extends Component {
    private static final List<String> WORDS =
            List.of("untimed", "empty", "beat", "pause", "short", "long", "continuous", "undo", "clear", "check");

    CodeKey(Instrument instrument, Consumer<String> answer) {
        Map<String, String> words = new TreeMap<>();
        WORDS.forEach(word -> words.put(word, text("codes.key." + word)));
        words.put("key", text("codes.key." + instrument.key()));
        words.put("how", text("codes.key." + instrument.key() + ".how"));
        getElement()
                .setAttribute("instrument", instrument.key())
                .setAttribute("words", RailwayJson.write(words))
                .addEventListener(
                        "answer", event -> answer.accept(event.getEventData().getString("event.detail")))
                .addEventData("event.detail");
    }
}
