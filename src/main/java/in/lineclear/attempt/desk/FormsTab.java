package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.attempt.paper.FormSheet;
import in.lineclear.attempt.paper.Papers;
import in.lineclear.page.Problem;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Handling;
import in.lineclear.railway.Paper;
import in.lineclear.railway.StationView;
import in.lineclear.rulebook.FormWording;
import in.lineclear.text.NotAllowed;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The book of forms, the form being written, and the papers that have been issued or received. */
final class FormsTab extends DeskTab {
    private final Draft draft = new Draft();
    private @Nullable Form writing;
    private @Nullable Paper reading;

    FormsTab() {
        super("forms");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof IssueForm || action instanceof HandleForm;
    }

    @Override
    void draw(Desk desk) {
        List<Paper> papers = Papers.seenAt(desk.view().station(), desk.seen());
        Optional<Paper> wantedPaper = desk.wanted(HandleForm.class)
                .flatMap(handle -> papers.stream()
                        .filter(paper -> paper.form() == handle.form()
                                && (handle.issuer().isEmpty() || handle.issuer().equals(paper.issuer()))
                                && (handle.serial() == null || handle.serial() == paper.serial())
                                && desk.view().handlings(paper).contains(handle.how()))
                        .reduce((earlier, later) -> later));
        Optional<IssueForm> wantedForm = desk.wanted(IssueForm.class);
        if (desk.filledIn()) {
            writing = wantedForm.map(IssueForm::form).orElse(null);
            reading = wantedPaper.orElse(null);
        }
        boolean anyWanted = wantedForm.isPresent() || wantedPaper.isPresent();
        Optional<Paper> open = papers.stream()
                .filter(paper -> reading != null && paper.isSameAs(reading))
                .findFirst();
        if (writing != null) {
            Optional<IssueForm> right = wantedForm.filter(issue -> issue.form() == writing);
            write(desk, writing, right, anyWanted && right.isEmpty());
        } else if (open.isPresent()) {
            read(desk, open.get(), open.equals(wantedPaper), anyWanted);
        } else {
            list(desk, papers, wantedPaper, wantedForm.map(IssueForm::form));
        }
    }

    private void list(Desk desk, List<Paper> papers, Optional<Paper> wantedPaper, Optional<Form> wantedForm) {
        if (!papers.isEmpty()) {
            Div issued = div("book issued");
            papers.forEach(paper -> issued.addComponentAsFirst(Desk.lit(
                    entry(
                            paper.form(),
                            FormSheet.number(paper.serial()) + " · " + whereabouts(desk, paper),
                            () -> turnTo(desk, null, paper)),
                    wantedPaper.equals(Optional.of(paper)))));
            add(div("", heading(text("desk.papers")), issued));
        }
        Div book = div("book blanks");
        for (Form form : Stream.of(Form.values()).filter(Form::isAStations).toList()) {
            book.add(Desk.lit(
                    entry(form, desk.book().wording(form).title(), () -> {
                        draft.clear();
                        turnTo(desk, form, null);
                    }),
                    wantedForm.equals(Optional.of(form))));
        }
        add(div("", heading(text("desk.book")), book));
    }

    private void write(Desk desk, Form form, Optional<IssueForm> right, boolean wrongForm) {
        draft.begin(
                desk,
                right.map(issue -> Draft.answers(issue.fields(), Map.of())).orElse(Map.of()));
        FormWording wording = desk.book().wording(form);
        StationView view = desk.view();
        Problem problem = new Problem();
        add(
                new FormSheet(
                        wording,
                        view.nextSerial(form),
                        desk.names().station(view.station()),
                        view.now(),
                        new Blanks(desk, draft)::of),
                div(
                        "row end foot",
                        problem,
                        para("muted hint", form.key() + " · " + text("desk.need-not-fill")),
                        Desk.lit(button(text("desk.spoil"), () -> turnTo(desk, null, null)), wrongForm),
                        draft.sendButton(
                                text(form.use() == Form.Use.SPOKEN_MESSAGE ? "desk.read-out" : "desk.hand-to-crew"),
                                () -> problem.attempt(() -> issue(desk, wording)))));
    }

    /** A form that cannot go anywhere stays on the desk as it was written. */
    private void issue(Desk desk, FormWording wording) {
        IssueForm issue = new IssueForm(wording.form(), draft.read(wording.blanks()));
        NotAllowed.unless(
                issue.fields().has(Field.TRAIN) || !wording.blanks().contains(Field.TRAIN), "desk.which-crew");
        if (desk.view().isFree(issue)) {
            writing = null;
            reading = new Paper(
                    wording.form(),
                    desk.view().nextSerial(wording.form()),
                    desk.view().station(),
                    0,
                    Fields.BLANK,
                    "",
                    Paper.Status.LIVE,
                    false);
        }
        desk.act().accept(issue);
    }

    private void read(Desk desk, Paper paper, boolean wanted, boolean anyWanted) {
        Div actions = div(
                "row end foot",
                para("muted", whereabouts(desk, paper)),
                Desk.lit(button(text("desk.back-to-book"), () -> turnTo(desk, null, null)), anyWanted && !wanted));
        for (Handling how : desk.view().handlings(paper)) {
            actions.add(Desk.lit(
                    desk.control(
                            text("handling." + how.key()),
                            new HandleForm(paper.form(), how, paper.issuer(), paper.serial())),
                    wanted && desk.wanted(HandleForm.class).orElseThrow().how() == how));
        }
        add(FormSheet.filled(desk.book().wording(paper.form()), paper, desk.names()), actions);
    }

    private void turnTo(Desk desk, @Nullable Form form, @Nullable Paper paper) {
        writing = form;
        reading = paper;
        desk.pause().run();
        show(desk);
        getElement().executeJs("if (!this.querySelector('.lit')) this.scrollTop = 0");
    }

    private static NativeButton entry(Form form, String words, Runnable open) {
        NativeButton entry = button("", open);
        entry.add(tag("strong", "", form.key()), span("", words));
        return entry;
    }

    private static String whereabouts(Desk desk, Paper paper) {
        return desk.names().say(Papers.whereabouts(paper, desk.view().station()));
    }
}
