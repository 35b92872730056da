package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import in.lineclear.bank.Bank;
import in.lineclear.bank.Listed;
import in.lineclear.page.Cited;
import in.lineclear.page.Listing;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.questions.exchange.Export;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Terms;
import in.lineclear.text.Keyed;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The bank, to search, preview, edit and export. */
@Route(value = "questions", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class QuestionsView extends Sheet implements BeforeEnterObserver {
    private static final Topic ANY_TOPIC = new Topic("any", "", List.of());
    private static final Topic NO_TOPIC = new Topic("none", "", List.of());

    /** Which questions are listed. */
    private enum Standing implements Keyed {
        IN_USE,
        RESERVED,
        OWN,
        OUTDATED,
        RETIRED;

        boolean holds(Listed listed) {
            return listed.retired() == (this == RETIRED)
                    && switch (this) {
                        case IN_USE, RETIRED -> true;
                        case RESERVED -> listed.reserved();
                        case OWN -> !listed.shipped();
                        case OUTDATED -> listed.outdated();
                    };
        }
    }

    private final Bank bank;
    private final TextField search = new TextField(text("bank.search"));
    private final Select<Topic> topic;
    private final Select<Standing> standing = Rows.pick(
            text("bank.show"), List.of(Standing.values()), Standing.IN_USE, any -> text("bank.standing." + any.key()));
    private final Listing<Listed> list = new Listing<>(text("bank.none"));
    private final Span count = span("muted gap", "");

    QuestionsView(Bank bank) {
        this.bank = bank;
        topic = Rows.pick(
                text("bank.topic"),
                Stream.concat(Stream.of(ANY_TOPIC, NO_TOPIC), QuestionBank.shipped().topics().stream())
                        .toList(),
                ANY_TOPIC,
                any -> any.title().isEmpty() ? text("bank.topic-" + any.id()) : any.title());
        begin(
                text("nav.questions"),
                text("bank.lead"),
                link("button", "import-questions", text("bank.import")),
                link("button primary", "new-question", text("bank.add")));
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.setClearButtonVisible(true);
        search.addValueChangeListener(change -> refresh());
        topic.addValueChangeListener(change -> refresh());
        standing.addValueChangeListener(change -> refresh());
        Div exports = div("row", count, span("muted", text("bank.export")));
        for (Export format : Export.values()) {
            exports.add(Parts.download(
                    "button",
                    text("bank.format." + format.key()),
                    "questions." + format.key(),
                    format.mediaType(),
                    () -> bank.export(format, wanted())));
        }
        list.part(text("bank.question"), 12, QuestionsView::opening);
        list.part(
                text("bank.clause"),
                2,
                listed -> listed.question().clause().isEmpty()
                        ? new Span()
                        : Cited.clause(listed.question().clause()));
        list.words(text("bank.type"), 1, listed -> listed.question().type().title());
        list.words(
                text("bank.difficulty"),
                1,
                listed -> listed.question().difficulty().title());
        list.part(
                "",
                2,
                listed -> div(
                        "row",
                        button(text("bank.preview"), () -> Preview.open(listed.question())),
                        link("button", "question/" + listed.question().id(), text("bank.edit-short"))));
        add(div("card stack", div("fields", styled(search, "wide"), topic, standing), exports), list);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        search.setValue(
                event.getLocation().getQueryParameters().getSingleParameter("q").orElse(""));
        refresh();
    }

    private void refresh() {
        List<Listed> shown = bank.all().stream()
                .filter(wanted())
                .sorted(Comparator.comparing(Listed::shipped)
                        .thenComparing(listed -> listed.question().clause(), ClauseId.BOOK_ORDER))
                .toList();
        count.setText(text("bank.count", "count", shown.size()));
        list.show(shown);
    }

    private Predicate<Listed> wanted() {
        String typed = search.getValue().strip();
        List<String> sought = Terms.of(typed);
        return listed -> standing.getValue().holds(listed)
                && (topic.getValue().equals(ANY_TOPIC)
                        || QuestionBank.shipped()
                                .topicOf(listed.question().clause())
                                .orElse(NO_TOPIC)
                                .equals(topic.getValue()))
                && (sought.isEmpty()
                        || (ClauseId.IN_TEXT.matcher(typed).matches()
                                ? ClauseId.covers(typed, listed.question().clause())
                                : mentions(listed.question(), sought)));
    }

    private static boolean mentions(Question question, List<String> sought) {
        List<String> terms = Terms.of(String.join(
                " ",
                question.id(),
                question.clause(),
                question.text(),
                String.join(" ", question.key().inWords())));
        return sought.stream().allMatch(one -> terms.stream().anyMatch(term -> Terms.matches(one, term)));
    }

    private static Component opening(Listed listed) {
        Div cell = div("", span("", listed.question().text() + " "));
        if (listed.reserved()) {
            cell.add(span("badge", text("bank.standing.reserved")));
        }
        if (listed.flagged()) {
            cell.add(link("badge major", "slips", text("slip.flagged")));
        }
        if (listed.outdated()) {
            cell.add(span("badge major", text("bank.standing.outdated")));
        }
        return cell;
    }
}
