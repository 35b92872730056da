package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Names;
import in.lineclear.questions.Picture;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Entities;

/** A question's picture, with the same in words beneath it. */
final class Diagram extends Div {
    private static final int WIDTH = 900;
    private static final int MARGIN = 50;
    private static final int LINE_GAP = 74;
    private static final int VEHICLE = 92;

    private final StringBuilder svg = new StringBuilder();

    Diagram(Picture picture) {
        int height = picture.formation().isEmpty() ? section(picture) : formation(picture.formation());
        addClassName("figure");
        add(
                new Svg("<svg viewBox='0 0 " + WIDTH + " " + height
                        + "' aria-hidden='true' text-anchor='middle' font-size='15' fill='#1b2733'>" + svg + "</svg>"),
                tag("details", "muted", tag("summary", "", text("picture.in-words")), para("", picture.inWords())));
    }

    private int section(Picture picture) {
        int top = 92;
        int bottom = top + (picture.isDoubleLine() ? LINE_GAP : 0);
        for (int i = 0; i < picture.stations().size(); i++) {
            int x = xOf(picture.placeOf(i));
            svg.append("<rect x='" + (x - 22) + "' y='34' width='44' height='" + (bottom - 20)
                    + "' rx='6' fill='#e8f1fb'/>");
            write(x, 26, "font-weight='700' font-size='18'", picture.stations().get(i));
        }
        rail(top);
        write(MARGIN + 56, top + 20, "font-size='12' fill='#526274'", text("picture.up"));
        if (picture.isDoubleLine()) {
            rail(bottom);
            write(WIDTH - MARGIN - 60, bottom + 20, "font-size='12' fill='#526274'", text("picture.down"));
        }
        for (int i = 1; i < picture.stations().size() && !picture.falls().isEmpty(); i++) {
            write(
                    xOf((picture.placeOf(i - 1) + picture.placeOf(i)) / 2),
                    22,
                    "fill='#8f5400'",
                    text("picture.falling-" + picture.falls()));
        }
        for (Picture.Mark mark : picture.marks()) {
            int y = mark.on().equals("down") ? bottom : top;
            place(xOf(mark.at()), y - 2, mark.facing().equals("right") ? " scale(-1 1)" : "", Sketches.of(mark.what()));
            String name = mark.label().isEmpty()
                    ? Names.capitalised(text("picture.thing." + mark.what().key()))
                    : mark.label();
            String label =
                    mark.facing().equals("left") ? "← " + name : mark.facing().equals("right") ? name + " →" : name;
            if (mark.what() == Picture.Thing.SIGNAL_ON || mark.what() == Picture.Thing.SIGNAL_OFF) {
                write(
                        xOf(mark.at()) + 26,
                        y - 21,
                        "font-size='12'",
                        text("picture.aspect." + mark.what().key()));
            }
            write(xOf(mark.at()), y - 38, "font-weight='700' font-size='14'", label);
        }
        int y = bottom + 22;
        for (Picture.Distance span : picture.spans()) {
            y += 26;
            svg.append("<path d='M" + xOf(span.from()) + " " + (y - 6) + "v12m0-6H" + xOf(span.to())
                    + "m0-6v12' fill='none' stroke='#526274'/>");
            write((xOf(span.from()) + xOf(span.to())) / 2, y - 5, "font-size='14'", span.label());
        }
        return y + 12;
    }

    private int formation(List<Picture.Car> cars) {
        int step = Math.min(VEHICLE + 20, (WIDTH - MARGIN) / cars.size());
        String scale = " scale(" + step / (double) VEHICLE + ")";
        rail(92);
        write(MARGIN, 16, "font-size='13' fill='#526274'", text("picture.front"));
        for (int i = cars.size() - 1; i >= 0; i--) {
            Picture.Car car = cars.get(i);
            Picture.Sign sign = car.sign();
            int x = (WIDTH - step * (cars.size() - 1)) / 2 + step * i - 8;
            place(x, 90, scale, Sketches.of(car.vehicle()) + (sign == null ? "" : Sketches.of(sign)));
            write(x, 112, "font-weight='700'", String.valueOf(i + 1));
            String caption = car.label().isEmpty()
                    ? Names.capitalised(text("picture.vehicle." + car.vehicle().key()))
                    : car.label();
            List<String> lines = Pattern.compile("\\S.{0,10}(?=\\s|$)|\\S+")
                    .matcher(caption)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            IntStream.range(0, lines.size())
                    .forEach(line -> write(x, 130 + 15 * line, "font-size='13'", lines.get(line)));
        }
        return 166;
    }

    private void rail(int y) {
        svg.append("<path d='M8 " + y + "H" + (WIDTH - 8) + "' stroke='#526274' stroke-width='4'/>");
    }

    private void place(int x, int y, String transform, String sketch) {
        svg.append("<g transform='translate(" + x + " " + y + ")" + transform + "'>" + sketch + "</g>");
    }

    private void write(int x, int y, String style, String words) {
        svg.append("<text x='" + x + "' y='" + y + "' " + style + ">" + Entities.escape(words) + "</text>");
    }

    private static int xOf(int place) {
        return MARGIN + place * (WIDTH - 2 * MARGIN) / 100;
    }
}
