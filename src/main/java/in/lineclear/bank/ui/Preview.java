package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.page.Problem;
import in.lineclear.questions.Question;
import java.util.List;
import java.util.Random;

/** Lets an examiner try a question as a trainee would. Nothing is stored. */
final class Preview {
    private Preview() {}

    static void open(Question question) {
        Dialog dialog = new Dialog();
        Asking asking = new Asking(question, new Random(), List.of());
        Problem problem = new Problem();
        Div body = div("stack preview", asking, problem);
        NativeButton check = primary(
                text("answer.check"),
                () -> problem.attempt(() -> {
                    question.key().requireReadable(asking.answer());
                    body.removeAll();
                    body.add(new Explained(
                            question, asking.answer(), question.key().accepts(asking.answer())));
                }));
        check.addClickListener(click -> check.setVisible(asking.isAttached()));
        dialog.setHeaderTitle(text("bank.preview"));
        dialog.add(body);
        dialog.getFooter().add(button(text("bank.close"), dialog::close), check);
        dialog.open();
    }
}
