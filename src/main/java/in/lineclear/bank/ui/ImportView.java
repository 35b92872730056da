package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import in.lineclear.bank.Bank;
import in.lineclear.page.FileDrop;
import in.lineclear.page.Listing;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.questions.exchange.Item;
import in.lineclear.questions.exchange.QuestionFile;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;

/** Takes a file of questions, shows what would become of each item, and only then adds them. */
@Route(value = "import-questions", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class ImportView extends Sheet {
    private static final int MEGABYTES = QuestionFile.LARGEST_BYTES / 1_000_000;

    private final Bank bank;
    private final Div preview = div("stack");

    ImportView(Bank bank) {
        this.bank = bank;
        begin(
                text("bank.import-title"),
                text("bank.import-lead", "limit", MEGABYTES),
                link("button", "questions", text("bank.back")));
        add(
                div(
                        "card stack",
                        new FileDrop(
                                text("bank.choose-file"), QuestionFile.LARGEST_BYTES, preview::removeAll, this::show),
                        para("muted", text("bank.import-help"))),
                preview);
    }

    private void show(String name, byte[] file) {
        List<Item> items = bank.preview(name, file);
        long taken = items.stream().filter(item -> item.taken().isPresent()).count();
        Div summary = div(
                "card summons",
                new H2(text("bank.import-summary", "name", name, "taken", taken, "left", items.size() - taken)));
        Checkbox reserved = new Checkbox(text("bank.reserve-all"));
        if (taken > 0) {
            summary.add(div("row", reserved, primary(text("bank.take", "count", taken), () -> {
                int added = bank.take(name, file, reserved.getValue());
                UI.getCurrent().navigate("questions");
                notice(text("bank.taken", "count", added));
            })));
        }
        Listing<Item> list = new Listing<>("");
        list.words(text("bank.line"), 0, item -> String.valueOf(item.line()));
        list.words(text("bank.question"), 8, Item::opening);
        list.part(
                text("bank.outcome"),
                7,
                item -> div(
                        "",
                        span(
                                item.taken().isPresent() ? "badge right" : "badge critical",
                                item.taken()
                                        .map(question -> question.type().title())
                                        .orElse(text("bank.left-out"))),
                        new Text(" " + String.join(" ", item.remarks()))));
        list.part(
                "",
                1,
                item -> item.taken()
                        .<Component>map(question -> button(text("bank.preview"), () -> Preview.open(question)))
                        .orElseGet(Span::new));
        list.show(items.stream()
                .sorted(Comparator.comparing(item -> item.taken().isPresent()))
                .toList());
        preview.add(summary, list);
    }
}
