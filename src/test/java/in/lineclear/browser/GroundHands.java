package in.lineclear.browser;

import static in.lineclear.text.Texts.text;

import com.microsoft.playwright.Locator;
import in.lineclear.attempt.panel.GroundPanel;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.ground.Deed.Lay;
import in.lineclear.railway.ground.Deed.Lift;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Deed.PinDown;
import in.lineclear.railway.ground.Deed.Sound;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Post;
import java.util.List;

/** Finds the controls for an action on the ground. A spot is chosen by turns with the pointer, the arrow keys and the blanks. */
final class GroundHands {
    private static final String WHERE = """
        (strip, spot) => { const svg = strip.renderRoot.querySelector('svg'); const ruler = strip.ruler();
          const point = new DOMPoint(ruler.x(spot[0]), ruler.y(spot[1])).matrixTransform(svg.getScreenCTM());
          return [point.x + 0.001, point.y + 0.001]; }""";

    private final Visitor visitor;
    private final Hands hands;
    private int spots;

    GroundHands(Visitor visitor, Hands hands) {
        this.visitor = visitor;
        this.hands = hands;
    }

    /** Does all but the last click, and returns the control for that. */
    Locator prepare(Action action) {
        Ground ground = hands.run.state().ground();
        String tasks = ground.scene().post() == Post.ENGINEER ? "At the work" : "At the train";
        if (action instanceof Perform perform) {
            hands.tab(tasks);
            return hands.onTab(text(
                    (perform.on() ? "task." : "task.undo.") + perform.task().key()));
        }
        if (action instanceof PinDown pin) {
            hands.tab(tasks);
            hands.choose("Wagons pinned down", String.valueOf(pin.wagons()));
            return hands.onTab("Leave so many pinned down");
        }
        if (action instanceof Sound sound) {
            hands.tab("Whistle");
            return hands.onTab(Names.capitalised(sound.blasts().inWords()));
        }
        if (action instanceof IssueForm issue) {
            hands.tab("Form T/609");
            hands.fill(Library.shipped().book().wording(issue.form()).blanks(), issue.fields());
            return hands.onTab("Hand to the crew");
        }
        choose(ground, GroundPanel.spotOf(action));
        hands.choose(
                "What to do", action instanceof Lay lay ? lay.item().key() : action instanceof Lift ? "lift" : "walk");
        return hands.onTab("Go and do it");
    }

    /** Clicks the strip where it draws a spot. */
    @SuppressWarnings("unchecked")
    void point(GroundPanel.Spot spot) {
        List<Number> point = (List<Number>) visitor.page
                .locator("ground-strip")
                .evaluate(WHERE, List.of(spot.at(), spot.road().key()));
        visitor.page.mouse().click(point.get(0).doubleValue(), point.get(1).doubleValue());
        visitor.settle();
    }

    private void choose(Ground ground, GroundPanel.Spot spot) {
        int beyond = ground.beyond(spot.at());
        int way = spots++ % 3;
        if (way == 2 || beyond % 10 != 0 || Math.abs(beyond) < 50) {
            hands.tab("On the line");
            hands.choose("Distance in metres", String.valueOf(Math.abs(beyond)));
            hands.choose("Which side", ground.sideOf(spot.at()).key());
            if (ground.scene().stretch().doubleLine()) {
                hands.choose("Which line", spot.road().key());
            }
        } else if (way == 0) {
            point(spot);
        } else {
            point(new GroundPanel.Spot(spot.road(), spot.at() + Integer.signum(beyond) * 110));
            List.of("Shift+", "")
                    .forEach(held -> visitor.page.keyboard().press(held + (beyond < 0 ? "ArrowRight" : "ArrowLeft")));
            visitor.settle();
        }
    }
}
