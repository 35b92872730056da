package in.lineclear.classroom.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.pressed;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import in.lineclear.classroom.Polls;
import java.util.Optional;
import java.util.stream.IntStream;

/** The projector's question on a trainee's own screen, for as long as it is asked. */
final class BallotCard extends Div {
    private final Polls polls;
    private Optional<Polls.Ballot> shown = Optional.empty();

    BallotCard(Polls polls) {
        this.polls = polls;
        addClassNames("card", "stack", "ballot");
        setVisible(false);
        refresh();
    }

    void refresh() {
        Optional<Polls.Ballot> now = polls.ballot();
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        removeAll();
        setVisible(now.isPresent());
        now.ifPresent(ballot -> {
            add(new H2(text("poll.what-next")), para("muted", text("poll.help")));
            IntStream.range(0, ballot.choices().size())
                    .forEach(choice -> add(pressed(
                            button(letter(choice) + ". " + ballot.choices().get(choice), () -> {
                                polls.vote(ballot.poll(), choice);
                                refresh();
                            }),
                            ballot.own().equals(Optional.of(choice)))));
        });
    }

    static String letter(int choice) {
        return Character.toString('A' + choice);
    }
}
