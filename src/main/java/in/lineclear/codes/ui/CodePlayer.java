package in.lineclear.codes.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import in.lineclear.codes.Instrument;

/** A code with a button that sounds it. Its beats or blasts light up as they sound. */
@Tag("code-player")
@JsModule("context://ui/elements.js")
final class CodePlayer extends Component {
    CodePlayer(Instrument instrument, String code) {
        getElement()
                .setAttribute("instrument", instrument.key())
                .setAttribute("code", code)
                .setAttribute("pattern", instrument.inWords(code))
                .setAttribute("label", text("codes.play"));
    }

    /** Shows nothing of the code until it sounds. */
    CodePlayer veiled() {
        getElement().setAttribute("veil", text("codes.unplayed"));
        return this;
    }

    /** Players that appear together and play by themselves take turns. */
    CodePlayer playing(boolean byItself) {
        getElement().setAttribute("autoplay", byItself);
        return this;
    }
}
