package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import in.lineclear.page.Problem;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.NumberUsed;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.text.Keyed;
import in.lineclear.text.NotAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Train Signal Register, the Caution Order Register and the sheet of Private Numbers. */
final class RegistersTab extends DeskTab {
    private static final String ENTRY = "entry";
    private static final String SECTION = "section";
    private static final String WHERE = "where";
    private static final String BOTH = "both";

    private final Draft draft = new Draft();

    RegistersTab() {
        super("registers");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof MakeEntry;
    }

    @Override
    void draw(Desk desk) {
        draft.begin(
                desk,
                desk.wanted(MakeEntry.class)
                        .map(entry -> Draft.answers(
                                entry.fields(),
                                Map.of(
                                        ENTRY,
                                        entry.entry().key(),
                                        SECTION,
                                        entry.to(),
                                        WHERE,
                                        entry.counterfoil() ? BOTH : "")))
                        .orElse(Map.of()));
        add(div("two", newEntry(desk), div("", heading(text("desk.sheet")), sheet(desk))));
        add(new RegisterPages(desk).both());
    }

    private Div newEntry(Desk desk) {
        Blanks blanks = new Blanks(desk, draft);
        Div lines = div(
                "lines",
                new Span(text("desk.entry")),
                draft.blank(
                                ENTRY,
                                text("desk.entry"),
                                Blanks.choices(Stream.of(Entry.values()).map(Keyed::key), key -> text("entry." + key)),
                                () -> show(desk))
                        .grouped(RegistersTab::registerOf),
                new Span(text("desk.section")),
                draft.blank(SECTION, text("desk.section"), blanks.stations(desk.neighbours()), () -> {}));
        Optional<Entry> entry = Keyed.find(Entry.class, draft.get(ENTRY));
        List<Field> fields = entry.map(Entry::fields).orElse(List.of());
        fields.forEach(field -> lines.add(
                new Span(text(field == Field.BY ? "desk.if-by-telephone" : "field." + field.key())), blanks.of(field)));
        Map<String, String> books = new LinkedHashMap<>(Map.of("", text("desk.register-only")));
        if (desk.seen().stream()
                .anyMatch(logged -> logged.event() instanceof PaperIssued issued
                        && issued.paper().form() == Form.T_B_602)) {
            books.put(BOTH, text("desk.register-and-counterfoil"));
        }
        lines.add(new Span(text("desk.write-in")), draft.blank(WHERE, text("desk.write-in"), books, () -> {}));
        Problem problem = new Problem();
        return div(
                "stack",
                lines,
                div(
                        "row",
                        draft.sendButton(
                                text("desk.write"),
                                () -> problem.attempt(() -> {
                                    NotAllowed.unless(
                                            entry.isPresent()
                                                    && !draft.get(SECTION).isEmpty(),
                                            "desk.entry-incomplete");
                                    MakeEntry written = new MakeEntry(
                                            entry.orElseThrow(),
                                            draft.get(SECTION),
                                            draft.read(fields),
                                            draft.get(WHERE).equals(BOTH));
                                    draft.clear();
                                    desk.act().accept(written);
                                })),
                        problem));
    }

    private static Component sheet(Desk desk) {
        Set<Integer> used =
                desk.view().numbersUsed().stream().map(NumberUsed::number).collect(Collectors.toSet());
        return div(
                "numbers",
                desk.view().privateNumberSheet().stream()
                        .map(number -> tag(used.contains(number) ? "s" : "span", "", number.toString()))
                        .toArray(Component[]::new));
    }

    private static String registerOf(String entry) {
        return text(
                Keyed.find(Entry.class, entry).orElseThrow().isInTheCautionOrderRegister()
                        ? "desk.caution-register"
                        : "desk.register");
    }
}
