package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.page.Parts;
import in.lineclear.page.Problem;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.LockInstrument;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Field;
import in.lineclear.railway.Measure;
import in.lineclear.railway.Setting.Instruments;
import in.lineclear.railway.TrainKind;
import in.lineclear.text.NotAllowed;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The block instrument and bell for each neighbour. Codes are offered by their beats, never by their meaning. */
final class InstrumentTab extends DeskTab {
    private final Draft token = new Draft();
    private String other = "";

    InstrumentTab() {
        super("instrument");
    }

    @Override
    boolean takes(Action action) {
        return sectionOf(action).isPresent();
    }

    @Override
    void draw(Desk desk) {
        Optional<String> wanted = Optional.ofNullable(desk.wanted()).flatMap(InstrumentTab::sectionOf);
        if (other.isEmpty() || desk.filledIn()) {
            other = wanted.orElse(desk.neighbours().get(0));
        }
        boolean here = wanted.orElse(other).equals(other);
        Div controls = div("stack");
        if (desk.neighbours().size() > 1) {
            Div sections = div("row");
            for (String neighbour : desk.neighbours()) {
                sections.add(Desk.lit(
                        Parts.pressed(
                                button(
                                        text(
                                                "desk.instrument-with",
                                                "other",
                                                desk.names().station(neighbour)),
                                        () -> {
                                            other = neighbour;
                                            show(desk);
                                        }),
                                neighbour.equals(other)),
                        !here && wanted.orElseThrow().equals(neighbour)));
            }
            controls.add(sections);
        }
        String name = desk.names().station(other);
        boolean doubleLine = desk.view().instruments() == Instruments.DOUBLE_LINE;
        Div handle = div("row");
        for (Position position : Position.values()) {
            handle.add(desk.control(text("position." + position.key()), new TurnInstrument(position, other)));
        }
        controls.add(
                div("", heading(text("desk.ring", "other", name)), codes(desk)),
                div(
                        "",
                        heading(doubleLine ? text("instrument.commutator", "other", name) : text("desk.turn")),
                        handle));
        if (desk.view().usesTokens()) {
            controls.add(token(desk, here));
        } else if (doubleLine) {
            controls.add(key(desk));
        }
        if (desk.view().isArranged(Measure.LINE_BLOCKED_COLLAR, other)) {
            controls.addComponentAsFirst(para("collar", text("desk.collar-on")));
        }
        controls.add(para("muted running-time", runningTimes(desk)));
        add(new InstrumentFace(desk, other), controls);
    }

    private String runningTimes(Desk desk) {
        ToIntFunction<TrainKind> minutes =
                kind -> desk.view().layout().runningMinutes(desk.view().station(), other, kind);
        return text(
                "desk.running-time",
                "express",
                minutes.applyAsInt(TrainKind.EXPRESS),
                "passenger",
                minutes.applyAsInt(TrainKind.PASSENGER),
                "goods",
                minutes.applyAsInt(TrainKind.GOODS));
    }

    private Div codes(Desk desk) {
        Div codes = div("codes");
        desk.book().bells().values().stream()
                .distinct()
                .sorted(Comparator.comparing(
                                (BellCode code) -> Integer.parseInt(code.beats().split("-", -1)[0]))
                        .thenComparing(BellCode::beats))
                .forEach(code -> {
                    NativeButton ring = desk.control(code.beats(), new RingBell(code, other));
                    ring.getElement()
                            .setAttribute("aria-label", text("desk.ring-code", "code", code))
                            .setAttribute(
                                    "data-beats",
                                    Arrays.stream(code.beats().split("-", -1))
                                            .map(beats -> "•".repeat(Integer.parseInt(beats)))
                                            .collect(joining(" ")));
                    codes.add(ring);
                });
        return codes;
    }

    private Div key(Desk desk) {
        return div(
                "",
                heading(text("instrument.key")),
                div(
                        "row",
                        desk.control(text("instrument.lock"), new LockInstrument(true, other)),
                        desk.control(text("instrument.unlock"), new LockInstrument(false, other))));
    }

    private Div token(Desk desk, boolean here) {
        String holder = desk.view().tokenWith(other);
        String where = holder.isEmpty()
                ? "desk.token"
                : holder.equals(desk.view().station()) ? "desk.token-here" : "desk.token-with";
        token.begin(
                desk,
                desk.wanted(GiveToken.class)
                        .filter(any -> here)
                        .map(give -> Map.of(Field.TRAIN.key(), give.train()))
                        .orElse(Map.of()));
        Problem problem = new Problem();
        return div(
                "",
                heading(text(where, "train", desk.names().train(holder))),
                div(
                        "row",
                        new Blanks(desk, token).of(Field.TRAIN),
                        token.sendButton(
                                text("desk.give-token"),
                                () -> problem.attempt(() -> {
                                    String train = token.get(Field.TRAIN.key());
                                    NotAllowed.unless(!train.isEmpty(), "desk.which-train");
                                    desk.act().accept(new GiveToken(train, other));
                                })),
                        desk.control(text("desk.restore-token"), new RestoreToken(other))),
                problem);
    }

    private static Optional<String> sectionOf(Action action) {
        if (action instanceof RingBell bell) {
            return Optional.of(bell.to());
        }
        if (action instanceof TurnInstrument turn) {
            return Optional.of(turn.to());
        }
        if (action instanceof GiveToken give) {
            return Optional.of(give.to());
        }
        if (action instanceof RestoreToken restore) {
            return Optional.of(restore.to());
        }
        return action instanceof LockInstrument lock ? Optional.of(lock.to()) : Optional.empty();
    }
}
