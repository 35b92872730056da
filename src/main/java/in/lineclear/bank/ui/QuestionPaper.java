package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.pressed;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.page.Problem;
import in.lineclear.questions.Answer;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionType;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** One question of a paper on which any can be gone back to. An answer is stored as it is given, and nothing says whether it is right. */
public final class QuestionPaper extends Div {
    /** The question that is showing, the chance that orders its options, and what has been answered. */
    public record Open(int place, Question question, Random chance, List<String> given) {}

    /** {@code last} takes the place of "next" on the last question, and {@code foot} goes beneath the numbers. */
    public QuestionPaper(
            Open open,
            List<Boolean> answered,
            Consumer<List<String>> save,
            IntConsumer turnTo,
            Component last,
            Component foot) {
        int place = open.place();
        Asking asking = new Asking(open.question(), open.chance(), open.given());
        Problem problem = new Problem();
        List<NativeButton> buttons = IntStream.range(0, answered.size())
                .mapToObj(i -> marked(
                        pressed(button(String.valueOf(i + 1), () -> turnTo.accept(i)), i == place), i, answered.get(i)))
                .toList();
        asking.onChange(() -> problem.attempt(() -> {
            List<String> answer = Answer.tidied(asking.answer());
            save.accept(answer);
            marked(buttons.get(place), place, !answer.isEmpty());
            if (open.question().type() == QuestionType.NUMBER && !answer.isEmpty()) {
                open.question().key().requireReadable(answer);
            }
        }));
        Div actions = div("row end", problem);
        if (place > 0) {
            actions.add(button(text("quiz.previous"), () -> turnTo.accept(place - 1)));
        }
        actions.add(place + 1 < answered.size() ? primary(text("quiz.next"), () -> turnTo.accept(place + 1)) : last);
        addClassName("stack");
        add(
                div("card stack question", asking, actions),
                div("card stack", div("row places", buttons.toArray(Component[]::new)), foot));
    }

    private static NativeButton marked(NativeButton button, int place, boolean answered) {
        button.setClassName("answered", answered);
        button.setAriaLabel(text(answered ? "quiz.number-answered" : "quiz.number", "place", place + 1));
        return button;
    }
}
