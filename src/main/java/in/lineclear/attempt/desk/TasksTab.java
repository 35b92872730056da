package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import in.lineclear.page.Parts;
import in.lineclear.page.Problem;
import in.lineclear.railway.Action;
import in.lineclear.railway.ground.Deed.Perform;
import in.lineclear.railway.ground.Deed.PinDown;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Post;
import in.lineclear.railway.ground.Task;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.Map;
import java.util.stream.Stream;

/** All that the post can do other than on the line itself, by where it is done. */
final class TasksTab extends DeskTab {
    private static final String WAGONS = "wagons";
    private final Draft draft = new Draft();

    TasksTab(String key) {
        super(key);
    }

    @Override
    boolean takes(Action action) {
        return action instanceof Perform || action instanceof PinDown;
    }

    @Override
    void draw(Desk desk) {
        Ground ground = desk.ground();
        for (Task.Where where : Task.Where.values()) {
            Div tasks = div("orders");
            Stream.of(Task.values())
                    .filter(task -> task.where() == where && task.isOpenIn(ground.scene()))
                    .forEach(task -> {
                        boolean inPlace = task.lasts() && ground.isOn(task);
                        tasks.add(Parts.styled(
                                desk.control(
                                        text((inPlace ? "task.undo." : "task.") + task.key()),
                                        new Perform(task, !inPlace)),
                                inPlace ? "in-place" : "measure"));
                    });
            if (tasks.getChildren().findAny().isPresent()) {
                add(div("task-group", heading(text("where." + where.key())), tasks));
            }
            if (where == Task.Where.VAN
                    && ground.scene().post() == Post.GUARD
                    && !ground.scene().load().kind().carriesPassengers()) {
                add(pins(desk));
            }
        }
    }

    private Div pins(Desk desk) {
        draft.begin(
                desk,
                desk.wanted(PinDown.class)
                        .map(pin -> Map.of(WAGONS, String.valueOf(pin.wagons())))
                        .orElse(Map.of()));
        Problem problem = new Problem();
        return div(
                "sentence-line",
                span("", text("pins.lead")),
                draft.blank(WAGONS, text("pins.label"), Map.of(), () -> {}),
                draft.sendButton(
                        text("pins.go"),
                        () -> problem.attempt(() -> desk.act()
                                .accept(new PinDown(Typed.count(draft.get(WAGONS))
                                        .orElseThrow(() -> new NotAllowed(
                                                "pins.unreadable",
                                                "value",
                                                draft.get(WAGONS).strip())))))),
                problem);
    }
}
