package in.lineclear.authoring.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import in.lineclear.attempt.Libraries;
import in.lineclear.authoring.OwnDrills;
import in.lineclear.authoring.Slips;
import in.lineclear.bank.Bank;
import in.lineclear.bank.Listed;
import in.lineclear.bank.ui.Explained;
import in.lineclear.page.Cited;
import in.lineclear.page.Inputs;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.questions.Question;
import in.lineclear.reference.SlipNote;
import in.lineclear.rulebook.Commentary;
import in.lineclear.rulebook.CorrectionSlip;
import in.lineclear.rulebook.Corrections;
import in.lineclear.rulebook.Rulebook;
import jakarta.annotation.security.RolesAllowed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The correction slips in force. An administrator enters them, and an examiner reviews what they put in doubt. */
@Route(value = "slips", layout = Shell.class)
@RolesAllowed({"ADMINISTRATOR", "EXAMINER"})
public final class SlipsView extends Sheet {
    private final Slips slips;
    private final Libraries libraries;
    private final Bank bank;
    private final boolean enters;
    private final Div lists = div("stack");

    SlipsView(Slips slips, Libraries libraries, OwnDrills folder, Bank bank, SignedIn signedIn) {
        this.slips = slips;
        this.libraries = libraries;
        this.bank = bank;
        this.enters = signedIn.person().role() == Role.ADMINISTRATOR;
        begin(text("nav.slips"), text(enters ? "slip.lead" : "slip.lead-examiner"));
        add(
                enters
                        ? div(
                                "halves",
                                div(
                                        "stack",
                                        new SlipForm(slips, libraries, this::show),
                                        new FolderFaults(libraries, Optional.of(folder))),
                                lists)
                        : lists);
        show();
    }

    private void show() {
        Rulebook book = libraries.current().book();
        List<Corrections.Entered> entered = new ArrayList<>(book.corrections().slips());
        Collections.reverse(entered);
        Div inForce = div("card stack", heading(text("slip.in-force")));
        entered.forEach(one -> inForce.add(entry(one, book)));
        if (entered.isEmpty()) {
            inForce.add(para("empty", text("slip.none")));
        }
        lists.removeAll();
        lists.add(inForce);
        if (!enters) {
            lists.add(summaries(book), questions());
        } else if (!book.corrections().flagged().isEmpty()) {
            lists.add(para("card note major", text("slip.for-examiners")));
        }
    }

    private Div entry(Corrections.Entered entered, Rulebook book) {
        CorrectionSlip slip = entered.slip();
        Div head = div(
                "row",
                tag(
                        "h3",
                        "gap",
                        slip.clause() + " · " + book.clause(slip.clause()).title()));
        if (enters) {
            head.add(button(
                    text("slip.withdraw"),
                    () -> Inputs.askWhy(
                            text("slip.withdraw"),
                            text("sketch.withdraw-it"),
                            text("slip.withdraw-warning"),
                            "",
                            reason -> {
                                slips.withdraw(slip.key(), reason);
                                show();
                            })));
        }
        return div("stack", head, SlipNote.of(entered));
    }

    private Div summaries(Rulebook book) {
        List<String> flagged = book.corrections().flagged();
        Div card = div("card stack parts", heading(text("slip.summaries", "count", flagged.size())));
        flagged.forEach(clause -> card.add(div(
                "row flagged-summary",
                div("gap", Cited.clause(clause), para("", book.clause(clause).summary())),
                button(text("slip.review"), () -> review(book.corrections().wording(clause))))));
        return card;
    }

    private void review(CorrectionSlip.Wording wording) {
        TextArea summary = new TextArea(text("slip.summary"));
        summary.setValue(wording.summary());
        summary.setHelperText(text("slip.summary-help"));
        List<TextField> facts = wording.facts().stream()
                .map(fact -> Inputs.words(fact.what(), fact.is()))
                .toList();
        Prompt.open(
                wording.clause(),
                text("slip.is-right"),
                () -> {
                    slips.review(new CorrectionSlip.Wording(
                            wording.clause(),
                            summary.getValue(),
                            facts.stream()
                                    .map(box -> new Commentary.Fact(box.getLabel(), box.getValue()))
                                    .toList()));
                    show();
                },
                Stream.concat(Stream.of(summary), facts.stream()).toArray(Component[]::new));
    }

    private Div questions() {
        List<Listed> flagged = bank.all().stream()
                .filter(listed -> listed.flagged() && !listed.retired())
                .toList();
        Div card = div(
                "card stack parts",
                heading(text("slip.questions", "count", flagged.size())),
                para("muted", text("slip.questions-help")));
        for (Listed listed : flagged) {
            Question question = listed.question();
            card.add(div(
                    "row flagged-question",
                    div("gap", Explained.withKey(question)),
                    link("button", "question/" + question.id(), text("bank.edit-short")),
                    button(text("slip.is-right"), () -> {
                        bank.review(listed);
                        show();
                    })));
        }
        return card;
    }
}
