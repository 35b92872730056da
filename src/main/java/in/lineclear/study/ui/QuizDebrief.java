package in.lineclear.study.ui;

import static in.lineclear.page.Parts.card;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import in.lineclear.bank.ui.Explained;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.rules.Result;
import in.lineclear.study.Quiz;
import in.lineclear.study.Round;
import java.util.Comparator;
import java.util.List;

/** The score of a finished round, and every question as it was asked and answered, the missed ones first. */
final class QuizDebrief extends Div {
    QuizDebrief(Round round) {
        Quiz quiz = round.quiz();
        boolean mock = quiz.kind() == Quiz.Kind.MOCK;
        addClassName("stack");
        add(div(
                "card verdict " + (quiz.isPassed() ? "right" : "major"),
                div(
                        "mark",
                        tag("strong", "", String.valueOf(quiz.score())),
                        span("", text("quiz.out-of", "count", quiz.asked()))),
                div(
                        "",
                        new H2(text(!mock ? "quiz.done" : quiz.isPassed() ? "outcome.passed" : "outcome.failed")),
                        para(
                                "",
                                (mock ? text("quiz.mock-note", "pass", Result.PASS_MARK) + " " : "")
                                        + text(quiz.score() == quiz.asked() ? "quiz.all-right" : "quiz.come-back")))));
        if (mock) {
            add(byTopic(round));
        }
        round.items().stream()
                .sorted(Comparator.comparing(Round.Asked::right))
                .forEach(item -> add(div("card question", new Explained(item.question(), item.given(), item.right()))));
    }

    private static Div byTopic(Round round) {
        Div topics = div("row");
        for (Topic topic : QuestionBank.shipped().topics()) {
            List<Round.Asked> items = round.items().stream()
                    .filter(item -> QuestionBank.shipped()
                            .clausesOf(topic)
                            .test(item.question().clause()))
                    .toList();
            long right = items.stream().filter(Round.Asked::right).count();
            if (!items.isEmpty()) {
                topics.add(span(
                        right == items.size() ? "badge right" : "badge major",
                        text("quiz.topic-score", "title", topic.title(), "right", right, "count", items.size())));
            }
        }
        return card(heading(text("quiz.by-topic")), topics);
    }
}
