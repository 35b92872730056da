package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import in.lineclear.attempt.panel.GroundPanel;
import in.lineclear.page.Problem;
import in.lineclear.railway.Action;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Lift;
import in.lineclear.railway.ground.Deed.Walk;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Item;
import in.lineclear.railway.ground.Occurrence.Laid;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Road;
import in.lineclear.railway.ground.Scene;
import in.lineclear.railway.ground.Side;
import in.lineclear.text.Keyed;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Phrase;
import in.lineclear.text.Typed;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places something on the line, picks it up, or goes to stand there. The spot comes from the strip or is typed. */
final class LineTab extends DeskTab {
    private static final String WHAT = "what";
    private static final String METRES = "metres";
    private static final String SIDE = "side";
    private static final String ROAD = "road";
    private static final String LIFT = "lift";
    private static final String WALK = "walk";

    private final Draft draft = new Draft();
    private final Consumer<GroundPanel.Spot> mark;
    private GroundPanel.@Nullable Spot pointed;
    private boolean actAtOnce;

    LineTab(Consumer<GroundPanel.Spot> mark) {
        super("line");
        this.mark = mark;
    }

    /** Takes effect when the tab is next drawn. */
    void choose(GroundPanel.Spot spot, boolean act) {
        pointed = spot;
        actAtOnce = act;
    }

    @Override
    boolean takes(Action action) {
        return GroundPanel.spotOf(action) != null;
    }

    @Override
    void draw(Desk desk) {
        Ground ground = desk.ground();
        Map<String, String> wanted = wanted(desk);
        draft.begin(desk, wanted);
        if (pointed != null) {
            blanksFor(ground, pointed).forEach(draft::put);
        }
        pointed = null;
        String of = ground.scene().post() == Post.ENGINEER ? "line.work." : "line.train.";
        Runnable moved = () -> typed(ground).ifPresent(mark);
        Div sentence = div(
                "sentence-line",
                draft.blank(WHAT, text("line.what"), choices(ground.scene()), () -> {}),
                draft.blank(METRES, text("line.metres"), Map.of(), moved),
                span("", text("line.unit")),
                draft.blank(SIDE, text("line.side"), options(Side.values(), of), moved));
        if (ground.scene().stretch().doubleLine()) {
            sentence.add(draft.blank(ROAD, text("line.road"), options(Road.values(), "line."), moved));
        }
        Problem problem = new Problem();
        Runnable go = () -> problem.attempt(() -> desk.act().accept(deed(ground)));
        sentence.add(draft.sendButton(text("line.go"), go));
        add(sentence, problem, para("muted", text("line.help")), lying(desk));
        if (actAtOnce) {
            actAtOnce = false;
            go.run();
        }
    }

    private static Div lying(Desk desk) {
        Div things = div("things");
        desk.ground().laid().stream()
                .sorted(Comparator.comparing(Laid::at))
                .forEach(thing -> things.add(para(
                        "",
                        desk.names()
                                .say(Phrase.of(
                                        "line.thing",
                                        "item",
                                        thing.item().key(),
                                        "spot",
                                        desk.ground().beyond(thing.at()),
                                        "road",
                                        thing.road().key())))));
        return div(
                "",
                heading(text("line.down")),
                desk.ground().laid().isEmpty() ? para("muted", text("line.nothing")) : things);
    }

    private static Map<String, String> choices(Scene scene) {
        Map<String, String> choices = new LinkedHashMap<>();
        Stream.of(Item.values())
                .filter(item -> item.isCarriedBy(scene.post()))
                .forEach(item -> choices.put(item.key(), text("line.lay." + item.key())));
        choices.put(LIFT, text("line.lift"));
        choices.put(WALK, text("line.walk"));
        return choices;
    }

    private static Map<String, String> options(Keyed[] values, String prefix) {
        Map<String, String> options = new LinkedHashMap<>();
        Stream.of(values).forEach(value -> options.put(value.key(), text(prefix + value.key())));
        return options;
    }

    private static Map<String, String> wanted(Desk desk) {
        GroundPanel.Spot spot = GroundPanel.spotOf(desk.wanted());
        if (spot == null) {
            return Map.of();
        }
        Map<String, String> blanks = new HashMap<>(blanksFor(desk.ground(), spot));
        blanks.put(
                WHAT,
                desk.wanted() instanceof Lay lay ? lay.item().key() : desk.wanted() instanceof Lift ? LIFT : WALK);
        return blanks;
    }

    private static Map<String, String> blanksFor(Ground ground, GroundPanel.Spot spot) {
        return Map.of(
                METRES,
                String.valueOf(Math.abs(ground.beyond(spot.at()))),
                SIDE,
                ground.sideOf(spot.at()).key(),
                ROAD,
                spot.road().key());
    }

    private Optional<GroundPanel.Spot> typed(Ground ground) {
        return Typed.metres(draft.get(METRES))
                .map(metres -> new GroundPanel.Spot(
                        Keyed.find(Road.class, draft.get(ROAD)).orElse(Road.OWN),
                        ground.at(Keyed.find(Side.class, draft.get(SIDE)).orElseThrow(), metres)));
    }

    private Action deed(Ground ground) {
        NotAllowed.unless(!draft.get(METRES).isBlank(), "line.no-distance");
        GroundPanel.Spot spot = typed(ground)
                .orElseThrow(() -> new NotAllowed(
                        "line.unreadable", "value", draft.get(METRES).strip()));
        return Keyed.find(Item.class, draft.get(WHAT))
                .<Action>map(item -> new Lay(item, spot.road(), spot.at()))
                .orElseGet(() -> draft.get(WHAT).equals(LIFT) ? new Lift(spot.road(), spot.at()) : new Walk(spot.at()));
    }
}
