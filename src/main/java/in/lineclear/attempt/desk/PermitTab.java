package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.paper.FormSheet;
import in.lineclear.page.Problem;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Form;
import in.lineclear.railway.Paper;
import in.lineclear.rulebook.FormWording;
import java.util.Map;
import java.util.Optional;

/** The Guard's form T/609. */
final class PermitTab extends DeskTab {
    private final Draft draft = new Draft();

    PermitTab() {
        super("permit");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof IssueForm;
    }

    @Override
    void draw(Desk desk) {
        FormWording wording = desk.book().wording(Form.T_609);
        Optional<Paper> given = desk.ground().permit();
        if (given.isPresent()) {
            add(FormSheet.filled(wording, given.get(), desk.names()), para("muted", text("permit.given")));
            return;
        }
        draft.begin(
                desk,
                desk.wanted(IssueForm.class)
                        .map(issue -> Draft.answers(issue.fields(), Map.of()))
                        .orElse(Map.of()));
        Problem problem = new Problem();
        add(
                new FormSheet(
                        wording,
                        desk.known().scenario().start().setting().firstSerial(),
                        desk.names().station(Paper.GUARD),
                        desk.view().now(),
                        new Blanks(desk, draft)::of),
                div(
                        "row end foot",
                        problem,
                        draft.sendButton(
                                text("desk.hand-to-crew"),
                                () -> problem.attempt(() ->
                                        desk.act().accept(new IssueForm(Form.T_609, draft.read(wording.blanks())))))));
    }
}
