package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;

import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Names;
import in.lineclear.railway.Action;
import in.lineclear.railway.WhistleCode;
import in.lineclear.railway.ground.Deed.Sound;
import in.lineclear.rulebook.WhistleSignal;
import java.util.Comparator;
import java.util.stream.Stream;

/** The engine whistle. Each code is named by its blasts, and never by its meaning. */
final class WhistleTab extends DeskTab {
    WhistleTab() {
        super("whistle");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof Sound;
    }

    @Override
    void draw(Desk desk) {
        Div codes = div("orders");
        Stream.of(WhistleSignal.values())
                .map(desk.book()::whistle)
                .sorted(Comparator.comparing((WhistleCode code) -> code.blasts().length())
                        .thenComparing(WhistleCode::blasts, Comparator.reverseOrder()))
                .forEach(code -> codes.add(desk.control(Names.capitalised(code.inWords()), new Sound(code))));
        add(codes);
    }
}
