package in.lineclear.home;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.study.Mastery;
import in.lineclear.study.Progress;
import in.lineclear.study.Study;
import in.lineclear.study.ui.QuizView;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A tile for each topic, with how well it is known. A click begins its questions. */
final class MasteryMap extends Div {
    MasteryMap(Progress progress, Study study) {
        Div tiles = div("tiles");
        QuestionBank.shipped().topics().forEach(topic -> tiles.add(tile(progress.mastery(topic), study)));
        Predicate<String> unplaced =
                clause -> QuestionBank.shipped().topicOf(clause).isEmpty();
        int others = progress.questions(unplaced).size();
        if (others > 0) {
            NativeButton tile =
                    styled(button("", () -> QuizView.go(study.practise(text("study.others"), unplaced))), "tile plain");
            tile.add(tag("strong", "", text("study.others")), span("muted", text("bank.count", "count", others)));
            tiles.add(tile);
        }
        addClassNames("card", "stack");
        add(div("", heading(text("study.map")), para("muted", text("study.map-about"))), tiles);
    }

    static void practise(Study study, Topic topic) {
        QuizView.go(study.practise(topic.title(), QuestionBank.shipped().clausesOf(topic)));
    }

    private static Component tile(Mastery mastery, Study study) {
        NativeButton tile = styled(
                button("", () -> practise(study, mastery.topic())),
                "tile "
                        + switch (mastery.level()) {
                            case NOT_BEGUN -> "plain";
                            case LEARNING -> "major";
                            case FAIR -> "fair";
                            case STRONG -> "right";
                        });
        tile.getStyle().set("--score", mastery.score() + "%");
        tile.add(
                tag("strong", "", mastery.topic().title()),
                span("level", text("study.level." + mastery.level().key(), "score", mastery.score())));
        if (mastery.level() != Mastery.Level.NOT_BEGUN) {
            tile.add(span(
                    "muted",
                    Stream.of(
                                    Map.entry("answers", mastery.answers()),
                                    Map.entry("rules", mastery.rules()),
                                    Map.entry("drills", mastery.drills()))
                            .filter(part -> part.getValue().of() > 0)
                            .map(part -> text(
                                    "study.share." + part.getKey(),
                                    "good",
                                    part.getValue().good(),
                                    "count",
                                    part.getValue().of()))
                            .collect(joining(" · "))));
        }
        return tile;
    }
}
