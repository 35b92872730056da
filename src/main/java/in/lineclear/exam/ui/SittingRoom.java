package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import in.lineclear.attempt.Attempt;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.desk.DeskFrame;
import in.lineclear.attempt.desk.Keeper;
import in.lineclear.bank.ui.QuestionPaper;
import in.lineclear.drill.Run;
import in.lineclear.exam.Sittings;
import in.lineclear.exam.Stage;
import in.lineclear.page.Prompt;
import in.lineclear.people.Person;
import in.lineclear.text.Digest;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows whichever part of the sitting the candidate has turned to, for as long as the server allows it. */
final class SittingRoom extends Div {
    private final Sittings sittings;
    private final Sittings.Window window;
    private final SittingClock clock = new SittingClock(this::beat);
    private final NativeButton toParts = button(text("sitting.parts"), () -> turnTo(this::parts));
    private final Div body = new Div();

    /** The desk that is showing. Through a pause it is only hidden, so that a half-written form is still there afterwards. */
    private @Nullable DeskFrame desk;

    /** Draws the part that the candidate was last at. */
    private Runnable part = this::parts;

    /** The message that stands in the part's place, or else empty. */
    private String barrier = "";

    /** The duty on the screen has ended. It stays there, so that the candidate sees how. */
    private boolean lingering;

    SittingRoom(Sittings sittings, Sittings.Window window, Person candidate) {
        this.sittings = sittings;
        this.window = window;
        Sittings.Overview now = sittings.overview(window);
        addClassName("sitting");
        add(div("invigilator", tag("strong", "", now.name()), span("gap", candidate.label()), toParts, clock), body);
        turnTo(
                now.asked() == 0 && now.drills().equals(List.of(Optional.of(Attempt.Status.OPEN)))
                        ? () -> drill(0)
                        : this::parts);
    }

    private void beat() {
        Sittings.Overview now = look();
        if (!lingering && (now.closed() || !barrierIn(now).equals(barrier))) {
            turnTo(part);
        }
    }

    private Sittings.Overview look() {
        Sittings.Overview now = sittings.overview(window);
        clock.show(now.timeLeft(), now.stage() == Stage.WORKING);
        return now;
    }

    private static String barrierIn(Sittings.Overview now) {
        return now.stage() == Stage.OVER
                ? "sitting.over"
                : now.elsewhere() ? "sitting.elsewhere" : now.stage() == Stage.PAUSED ? "sitting.paused" : "";
    }

    private void turnTo(Runnable next) {
        Sittings.Overview now = look();
        DeskFrame held = next.equals(part)
                        && (now.stage() == Stage.PAUSED || !barrier.isEmpty())
                        && !now.elsewhere()
                        && now.stage() != Stage.OVER
                ? desk
                : null;
        part = next;
        lingering = false;
        barrier = barrierIn(now);
        toParts.setVisible(barrier.isEmpty());
        if (now.closed()) {
            UI.getCurrent().navigate("scripts/" + window.place());
        } else if (held != null && barrier.isEmpty()) {
            body.getChildren().filter(shown -> !shown.equals(held)).toList().forEach(body::remove);
            held.setVisible(true);
        } else if (barrier.isEmpty()) {
            next.run();
        } else {
            Div words = div("card stack", new H1(text(barrier)), para("", text(barrier + ".more")));
            if (now.stage() == Stage.OVER) {
                words.add(div("row", link("button primary", "./", text("page.home"))));
            } else if (now.elsewhere()) {
                words.add(div(
                        "row",
                        primary(
                                text("sitting.here"),
                                () -> UI.getCurrent().getPage().reload())));
            }
            if (held == null) {
                showSheet(words);
            } else if (held.isVisible()) {
                held.pause();
                held.setVisible(false);
                body.add(styled(new Main(words), "sheet reading"));
            }
        }
    }

    private void parts() {
        Sittings.Overview now = look();
        toParts.setVisible(false);
        Div parts = div("card stack parts");
        if (now.asked() > 0) {
            parts.add(line(
                    text("nav.questions"),
                    text("sitting.answered", "answered", now.answered(), "asked", now.asked()),
                    primary(text("sitting.open-questions"), () -> turnTo(() -> question(-1)))));
        }
        for (int i = 0; i < now.drills().size(); i++) {
            int place = i;
            Optional<Attempt.Status> status = now.drills().get(i);
            boolean over = status.filter(any -> any != Attempt.Status.OPEN).isPresent();
            parts.add(line(
                    text("exam.drill-number", "number", i + 1),
                    text(over ? "sitting.drill-over" : status.isPresent() ? "outcome.open" : "exam.not-begun"),
                    over
                            ? new Span()
                            : primary(text("sitting.open-drill", "number", i + 1), () -> turnTo(() -> drill(place)))));
        }
        showSheet(
                new H1(text("sitting.parts")),
                para("lead", text("sitting.lead")),
                parts,
                div("row end", button(text("sitting.hand-in"), this::handIn)));
    }

    private static Div line(String title, String state, Component action) {
        return div("row", new H2(title), span("muted gap", state), action);
    }

    /** With no place, it opens at the first question that has no answer. */
    private void question(int wanted) {
        List<Sittings.Asked> paper = sittings.paper(window);
        List<Boolean> answered =
                paper.stream().map(asked -> !asked.given().isEmpty()).toList();
        int place = wanted >= 0 ? wanted : Math.max(0, answered.indexOf(false));
        Sittings.Asked asked = paper.get(place);
        part = () -> question(place);
        showSheet(
                new H1(text("quiz.place", "place", place + 1, "count", paper.size())),
                new QuestionPaper(
                        new QuestionPaper.Open(place, asked.question(), Digest.random(asked.secret()), asked.given()),
                        answered,
                        answer -> sittings.answer(window, place, answer),
                        to -> turnTo(() -> question(to)),
                        primary(text("sitting.questions-done"), () -> turnTo(this::parts)),
                        para("muted", text("sitting.saved"))));
    }

    private void drill(int place) {
        Keeper keeper = new Keeper() {
            @Override
            public Duty work(Duty duty, Consumer<Run> step) {
                Duty after = sittings.work(window, duty, step);
                lingering = after.run().isOver();
                return after;
            }

            @Override
            public Optional<Duty> resume(UUID attempt) {
                return barrierIn(look()).isEmpty() ? sittings.drill(window, place) : Optional.empty();
            }

            @Override
            public void leave() {
                turnTo(lingering ? SittingRoom.this::parts : part);
            }
        };
        sittings.drill(window, place)
                .ifPresentOrElse(duty -> show(new DeskFrame(keeper, duty)), () -> turnTo(this::parts));
    }

    private void handIn() {
        Sittings.Overview now = look();
        long unfinished = now.drills().stream()
                .filter(status -> status.orElse(Attempt.Status.OPEN) == Attempt.Status.OPEN)
                .count();
        Prompt.open(
                text("sitting.hand-in"),
                text("quiz.hand-in"),
                () -> {
                    sittings.handIn(window);
                    turnTo(this::parts);
                },
                para("", text("sitting.hand-in-warning")),
                para(
                        now.answered() < now.asked() ? "problem" : "",
                        now.asked() == 0 ? "" : text("sitting.blank", "count", now.asked() - now.answered())),
                para("problem", unfinished == 0 ? "" : text("sitting.unfinished", "count", unfinished)));
    }

    private void showSheet(Component... parts) {
        show(styled(new Main(parts), "sheet reading"));
    }

    private void show(Component shown) {
        body.removeAll();
        body.add(shown);
        desk = shown instanceof DeskFrame frame ? frame : null;
    }
}
