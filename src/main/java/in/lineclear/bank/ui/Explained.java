package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import in.lineclear.page.Cited;
import in.lineclear.questions.Key;
import in.lineclear.questions.Question;
import java.util.List;

/** A question that has been answered: whether rightly, the right answer, why, and its clause. */
public final class Explained extends Div {
    public Explained(Question question, List<String> given, boolean right) {
        Key key = question.key();
        Div verdict = div(
                "note " + (right ? "right" : "critical"),
                tag("h2", "", text(right ? "answer.right" : given.isEmpty() ? "answer.none" : "answer.wrong")));
        verdict.getElement().setAttribute("role", "status");
        if (!right && !given.isEmpty()) {
            verdict.add(answer("answer.yours", key, key.inWords(given)));
        }
        if (key instanceof Key.Choice choice) {
            choice.options().stream()
                    .filter(option ->
                            given.contains(option.text()) && !option.feedback().isEmpty())
                    .forEach(option -> verdict.add(para("prose", option.feedback())));
        }
        addKey(verdict, question);
        addClassName("stack");
        add(Asking.stem(question, true), verdict);
    }

    /** The question with its key, as an examiner reads it. */
    public static Div withKey(Question question) {
        Div key = div("note plain");
        if (question.key() instanceof Key.Choice choice) {
            key.add(answer(
                    "bank.wrong-options",
                    choice,
                    choice.options().stream()
                            .filter(option -> !option.correct())
                            .map(Key.Option::text)
                            .toList()));
        }
        addKey(key, question);
        return div("stack", Asking.stem(question, true), key);
    }

    private static void addKey(Div box, Question question) {
        Key key = question.key();
        box.add(answer(
                "answer.key",
                key,
                key instanceof Key.Choice choice
                        ? choice.right()
                        : key instanceof Key.Words ? key.solution() : key.inWords()));
        if (!question.explanation().isEmpty()) {
            box.add(Cited.paragraph("prose", question.explanation()));
        }
        if (!question.clause().isEmpty()) {
            box.add(Cited.clause(question.clause()));
        }
    }

    private static Component answer(String lead, Key key, List<String> parts) {
        if (parts.size() == 1) {
            return tag("p", "", tag("strong", "", text(lead) + ": "), new Text(parts.get(0)));
        }
        HtmlContainer list = tag(key instanceof Key.Sequence ? "ol" : "ul", "");
        parts.forEach(part -> list.add(tag("li", "", part)));
        return div("", tag("strong", "", text(lead) + ":"), list);
    }
}
