package in.lineclear.codes.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

/** The same setting as the switch under the block instrument. The browser keeps it. */
@Tag("sound-switch")
@JsModule("context://ui/elements.js")
final class SoundSwitch extends Component {
    SoundSwitch() {
        getElement().setAttribute("label", text("codes.sound"));
    }
}
