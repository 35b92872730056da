package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.card;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Ending;
import in.lineclear.exam.Examination;
import in.lineclear.exam.Proctor;
import in.lineclear.exam.Stage;
import in.lineclear.exam.Tries;
import in.lineclear.page.Inputs;
import in.lineclear.page.Pulse;
import in.lineclear.text.IndianTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The room during a sitting. Its rows are changed in place, so that nothing moves under the examiner's hand. */
public final class Console extends Div {
    private static final int PULSE_MILLIS = 2000;
    private static final int MOST_NAMED = 5;

    private final Examination examination;
    private final Blueprint blueprint;
    private final Proctor proctor;
    private final Runnable closed;
    private final Map<UUID, Line> lines = new HashMap<>();
    private final Map<Proctor.Order, NativeButton> forAll = new EnumMap<>(Proctor.Order.class);
    private final Span tally = span("gap", "");
    private final Span lost = span("note critical problem", "");

    /** {@code closed} runs once the sitting has closed. */
    public Console(Examination examination, Proctor proctor, Map<UUID, Tries> tries, Runnable closed) {
        this.examination = examination;
        this.blueprint = examination.blueprint();
        this.proctor = proctor;
        this.closed = closed;
        lost.getElement().setAttribute("role", "status");
        Div bar = div("card row", tally);
        for (Proctor.Order order : Proctor.Order.values()) {
            String words = text("console.all." + order.key());
            NativeButton button = styled(
                    button(words, () -> ask(order, words, Optional.empty())),
                    order == Proctor.Order.ADMIT ? "primary" : "");
            forAll.put(order, button);
            bar.add(button);
        }
        HtmlContainer head = tag("tr", "");
        Stream.of("exam.candidate", "console.stage", "console.progress", "sitting.time-left", "console.orders")
                .forEach(key -> head.add(tag("th", "", text(key))));
        HtmlContainer rows = tag("tbody", "");
        List<Proctor.Standing> room = proctor.room(examination.id());
        for (Proctor.Standing standing : room) {
            Line line = new Line(
                    standing.candidate(),
                    requireNonNull(tries.get(standing.candidate().id())));
            lines.put(standing.candidate().id(), line);
            rows.add(line.row);
        }
        addClassName("stack");
        add(
                bar,
                lost,
                card(tag("table", "room", tag("thead", "", head), rows)),
                new Pulse(PULSE_MILLIS, this::refresh));
        show(room);
    }

    private void refresh() {
        List<Proctor.Standing> room = proctor.room(examination.id());
        if (room.get(0).candidate().examination().isOpen()) {
            show(room);
        } else {
            closed.run();
        }
    }

    private void show(List<Proctor.Standing> room) {
        room.forEach(
                standing -> requireNonNull(lines.get(standing.candidate().id())).show(standing));
        Map<Stage, Long> stages = room.stream()
                .collect(groupingBy(standing -> standing.candidate().stage(), TreeMap::new, Collectors.counting()));
        tally.setText(stages.entrySet().stream()
                .map(count -> text("console.stage." + count.getKey().key()) + ": " + count.getValue())
                .collect(joining(" · ")));
        List<String> silent = room.stream()
                .filter(Proctor.Standing::lost)
                .map(standing -> standing.candidate().person().name())
                .toList();
        lost.setText(text(
                "console.lost-count",
                "count",
                silent.size(),
                "names",
                silent.stream().limit(MOST_NAMED).collect(joining(", ")) + (silent.size() > MOST_NAMED ? ", …" : "")));
        lost.setVisible(!silent.isEmpty());
        forAll.forEach(
                (order, button) -> button.setVisible(stages.keySet().stream().anyMatch(order::appliesTo)));
    }

    private void ask(Proctor.Order order, String title, Optional<UUID> only) {
        TextField minutes = Inputs.words(text("console.minutes"), "10");
        minutes.setVisible(order == Proctor.Order.GIVE_TIME);
        Inputs.askWhy(
                title,
                text("console.confirm"),
                text("console.about." + order.key()),
                order == Proctor.Order.ADMIT ? text("console.admit-reason") : "",
                reason -> {
                    proctor.order(examination.id(), only, order, Inputs.count(minutes), reason);
                    refresh();
                },
                minutes);
    }

    /** One candidate. */
    private final class Line {
        private final Span stage = new Span();
        private final Span progress = new Span();
        private final Span time = new Span();
        private final Map<Proctor.Order, NativeButton> buttons = new EnumMap<>(Proctor.Order.class);
        private final HtmlContainer row;
        private final Anchor review;

        Line(Candidate candidate, Tries tries) {
            Div orders = div("row");
            for (Proctor.Order order : Proctor.Order.values()) {
                String title = text(
                        "console.one",
                        "order",
                        text("console." + order.key()),
                        "person",
                        candidate.person().label());
                NativeButton button =
                        button(text("console." + order.key()), () -> ask(order, title, Optional.of(candidate.id())));
                button.setAriaLabel(title);
                buttons.put(order, button);
                orders.add(button);
            }
            review = link("button", "scripts/" + candidate.id(), text("review.review"));
            orders.add(review);
            row = tag(
                    "tr",
                    "",
                    tag("td", "", new Text(candidate.person().label()), Marks.tries(tries)),
                    tag("td", "", stage),
                    tag("td", "", progress),
                    tag("td", "", time),
                    tag("td", "", orders));
        }

        void show(Proctor.Standing standing) {
            Candidate candidate = standing.candidate();
            Stage now = candidate.stage();
            String words = candidate.ending().map(Ending::title).orElse(text("console.stage." + now.key()));
            stage.setText(
                    !standing.lost()
                            ? words
                            : standing.lastHeard()
                                    .map(last -> text("console.lost-since", "time", IndianTime.timeOfDay(last)))
                                    .orElse(text("console.lost")));
            stage.setClassName("badge "
                    + (standing.lost()
                            ? "critical"
                            : switch (now) {
                                case WORKING -> "right";
                                case PAUSED -> "major";
                                case ADMITTED -> "";
                                case WAITING, OVER -> "plain";
                            }));
            progress.setText(
                    candidate.begunAt().isEmpty()
                            ? ""
                            : Stream.of(
                                            blueprint.questions().isEmpty()
                                                    ? ""
                                                    : text(
                                                            "console.questions",
                                                            "done",
                                                            standing.answered(),
                                                            "all",
                                                            blueprint.questionCount()),
                                            blueprint.drills().isEmpty()
                                                    ? ""
                                                    : text(
                                                            "console.drills",
                                                            "done",
                                                            standing.drillsDone(),
                                                            "all",
                                                            blueprint.drills().size()))
                                    .filter(part -> !part.isEmpty())
                                    .collect(joining(" · ")));
            time.setText(candidate
                            .timeLeft()
                            .map(left -> text("console.left", "count", (left.toSeconds() + 59) / 60) + " ")
                            .orElse("")
                    + (candidate.extraMinutes() == 0 ? "" : text("console.given", "count", candidate.extraMinutes())));
            buttons.forEach((order, button) -> button.setVisible(order.appliesTo(now)
                    && (order != Proctor.Order.END || candidate.begunAt().isPresent())));
            review.setVisible(candidate.marks().isPresent());
        }
    }
}
