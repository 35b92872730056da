package in.lineclear.bank.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.streams.UploadHandler;
import in.lineclear.bank.Bank;
import in.lineclear.page.Listing;
import in.lineclear.page.Problem;
import in.lineclear.page.Sheet;
import in.lineclear.people.ui.Shell;
import in.lineclear.questions.exchange.Item;
import in.lineclear.questions.exchange.QuestionFile;
import in.lineclear.text.InputFault;
import jakarta.annotation.security.RolesAllowed;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a file of questions, shows what would become of each item, and only then adds them. */
@Route(value = "import-questions", layout = Shell.class)
@RolesAllowed("EXAMINER")
public final class ImportView extends Sheet {
    private static final int MEGABYTES = QuestionFile.LARGEST_BYTES / 1_000_000;

    private final Bank bank;
    private final Problem problem = new Problem();
    private final Div preview = div("stack");
    private @Nullable Chosen uploaded;

    ImportView(Bank bank) {
        this.bank = bank;
        begin(
                text("bank.import-title"),
                text("bank.import-lead", "limit", MEGABYTES),
                link("button", "questions", text("bank.back")));
        Upload upload = new Upload();
        upload.setUploadHandler((UploadHandler) event -> {
            byte[] file = event.getInputStream().readNBytes(QuestionFile.LARGEST_BYTES + 1);
            event.getUI().accessSynchronously(() -> uploaded = new Chosen(event.getFileName(), file));
        });
        upload.addAllFinishedListener(done -> {
            Chosen chosen = uploaded;
            uploaded = null;
            upload.clearFileList();
            if (chosen != null) {
                show(chosen);
            }
        });
        upload.setMaxFileSize(QuestionFile.LARGEST_BYTES);
        upload.setMaxFiles(1);
        upload.setUploadButton(styled(new NativeButton(text("bank.choose-file")), "button primary"));
        upload.setDropLabel(span("", text("bank.drop")));
        upload.addFileRejectedListener(
                rejected -> refuse(text("bank.too-large", "name", rejected.getFileName(), "limit", MEGABYTES)));
        add(div("card stack", upload, problem, para("muted", text("bank.import-help"))), preview);
    }

    /** A file that has been uploaded, and not yet taken. */
    private static final class Chosen {
        final String name;
        final byte[] bytes;

        Chosen(String name, byte[] bytes) {
            this.name = name;
            this.bytes = bytes;
        }
    }

    private void refuse(String why) {
        preview.removeAll();
        problem.setText(why);
    }

    private void show(Chosen file) {
        List<Item> items;
        try {
            items = bank.preview(file.name, file.bytes);
        } catch (InputFault fault) {
            refuse(fault.getMessage() + ".");
            return;
        }
        refuse("");
        long taken = items.stream().filter(item -> item.taken().isPresent()).count();
        Div summary = div(
                "card summons",
                new H2(text("bank.import-summary", "name", file.name, "taken", taken, "left", items.size() - taken)));
        Checkbox reserved = new Checkbox(text("bank.reserve-all"));
        if (taken > 0) {
            summary.add(div("row", reserved, primary(text("bank.take", "count", taken), () -> {
                int added = bank.take(file.name, file.bytes, reserved.getValue());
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
