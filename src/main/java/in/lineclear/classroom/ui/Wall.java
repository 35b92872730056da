package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import in.lineclear.classroom.Tile;
import in.lineclear.page.Pulse;
import in.lineclear.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A tile for each trainee. The browser asks for changes at a fixed pace and gets only the tiles that differ, so what
 * reaches it does not grow with how fast the trainees work.
 */
final class Wall extends Div {
    private static final int PULSE_MILLIS = 2000;

    private record Hung(Tile tile, Component part) {}

    private final Supplier<List<Tile>> source;
    private final Function<Tile, Optional<String>> route;
    private final Paragraph summary = para("muted", "");
    private final Div grid = div("wall");
    private final List<Hung> hung = new ArrayList<>();

    /** A tile with no route opens nothing. */
    Wall(Supplier<List<Tile>> source, Function<Tile, Optional<String>> route) {
        this.source = source;
        this.route = route;
        addClassName("stack");
        add(summary, grid, new Pulse(PULSE_MILLIS, this::refresh));
        refresh();
    }

    void refresh() {
        List<Tile> tiles = source.get();
        while (hung.size() > tiles.size()) {
            grid.remove(hung.remove(hung.size() - 1).part());
        }
        for (int i = 0; i < tiles.size(); i++) {
            Tile tile = tiles.get(i);
            if (i == hung.size()) {
                hung.add(new Hung(tile, draw(tile)));
                grid.add(hung.get(i).part());
            } else if (!hung.get(i).tile().equals(tile)) {
                grid.replace(
                        hung.set(i, new Hung(tile, draw(tile))).part(),
                        hung.get(i).part());
            }
        }
        String words = tiles.isEmpty()
                ? text("wall.empty")
                : tiles.stream()
                        .collect(groupingBy(Tile::standing, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(count -> count.getKey().title() + ": " + count.getValue())
                        .collect(joining(" · ", text("wall.joined", "count", tiles.size()) + " · ", ""));
        if (!words.equals(summary.getText())) {
            summary.setText(words);
            summary.setClassName(tiles.isEmpty() ? "card empty" : "muted");
        }
    }

    private Component draw(Tile tile) {
        HtmlContainer part = route.apply(tile).<HtmlContainer>map(Anchor::new).orElseGet(Div::new);
        String findings = tile.findings() == 0
                ? ""
                : Texts.counted(tile.critical() ? "wall.critical" : "wall.findings", tile.findings());
        part.addClassNames("tile", tile.standing().key());
        part.getStyle().set("--done", tile.percent() + "%");
        part.setTitle(Stream.of(tile.name(), text("wall.done", "percent", tile.percent()), tile.detail())
                .filter(line -> !line.isEmpty())
                .collect(joining("\n")));
        part.add(
                tag("strong", "", tile.name()),
                span(
                        "standing",
                        tile.standing().title()
                                + tile.mark().map(mark -> " · " + mark).orElse("")),
                span(
                        findings.isEmpty() ? "muted" : tile.critical() ? "found critical" : "found major",
                        findings.isEmpty() ? tile.detail() : findings));
        return part;
    }
}
