package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.attempt.paper.FormSheet;
import in.lineclear.drill.Names;
import in.lineclear.page.Parts;
import in.lineclear.page.Problem;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Field;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Party;
import in.lineclear.railway.Railway;
import in.lineclear.text.Keyed;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Phrase;
import in.lineclear.text.Texts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The telephones and the VHF set. A message is put together from choices. */
final class TelephoneTab extends DeskTab {
    private static final String TO = "to";
    private static final String MESSAGE = "message";

    private final Draft draft = new Draft();
    private Means means = Means.BLOCK_PHONE;

    TelephoneTab() {
        super("telephones");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof Call;
    }

    @Override
    void draw(Desk desk) {
        Optional<Call> wanted = desk.wanted(Call.class);
        if (desk.filledIn()) {
            means = wanted.map(Call::means).orElse(means);
        }
        draft.begin(
                desk,
                wanted.filter(call -> call.means() == means)
                        .map(call -> Draft.answers(
                                call.fields(),
                                Map.of(TO, call.to(), MESSAGE, call.message().key())))
                        .orElse(Map.of()));
        Div phones = div("phones");
        Stream.of(Means.values())
                .filter(any -> any != Means.BLOCK_INSTRUMENT)
                .forEach(phone -> phones.add(Desk.lit(
                        phone(desk, phone),
                        phone != means
                                && wanted.filter(call -> call.means() == phone).isPresent())));
        Blanks blanks = new Blanks(desk, draft);
        boolean reachesParties = means == Means.CONTROL_PHONE || means == Means.FIXED_PHONE;
        List<String> listeners = Stream.of(
                        means == Means.CONTROL_PHONE ? Stream.of(Railway.CONTROL) : Stream.<String>empty(),
                        desk.neighbours().stream(),
                        Stream.of(Party.values()).filter(any -> reachesParties).map(Keyed::key))
                .flatMap(ids -> ids)
                .toList();
        Div opening = div(
                "row opening",
                span("muted", text("desk.call")),
                draft.blank(TO, text("desk.call"), blanks.stations(listeners), () -> show(desk)),
                span("muted", text("desk.say")),
                messages(desk));
        Optional<Message> message = Keyed.find(Message.class, draft.get(MESSAGE));
        List<Field> fields = message.map(Message::fields).orElse(List.of());
        Div speech = div("speech");
        message.ifPresent(chosen -> speech.add(FormSheet.line(wording(chosen), blanks::of)));
        if (fields.contains(Field.IDENTIFICATION)) {
            CoversTab.sheet(desk, draft.get(TO)).ifPresent(speech::add);
        }
        Problem problem = new Problem();
        add(
                phones,
                opening,
                speech,
                div(
                        "row end foot",
                        problem,
                        para("muted hint", fields.size() > 1 ? text("desk.need-not-fill") : ""),
                        draft.sendButton(
                                text("desk.speak", "means", text("means." + means.key())),
                                () -> problem.attempt(() -> {
                                    NotAllowed.unless(
                                            message.isPresent()
                                                    && !draft.get(TO).isEmpty(),
                                            "desk.call-incomplete");
                                    desk.act()
                                            .accept(new Call(
                                                    means, draft.get(TO), message.orElseThrow(), draft.read(fields)));
                                }))));
    }

    /** A message stays as it is, to be said again on another telephone. A new one keeps only the train. */
    private Blank messages(Desk desk) {
        Stream<String> keys = Stream.of(Message.values())
                .filter(any -> !any.isTheControllers())
                .sorted(Comparator.comparing(Topic::of))
                .map(Keyed::key);
        return draft.blank(MESSAGE, text("desk.say"), Blanks.choices(keys, key -> text("say." + key)), () -> {
                    draft.keepOnly(TO, MESSAGE, Field.TRAIN.key());
                    show(desk);
                })
                .grouped(key -> text("topic."
                        + Topic.of(Keyed.find(Message.class, key).orElseThrow()).key()));
    }

    private NativeButton phone(Desk desk, Means phone) {
        NativeButton button = Parts.pressed(
                button(Names.capitalised(text("means." + phone.key())), () -> {
                    means = phone;
                    show(desk);
                }),
                phone == means);
        button.addClassName(phone.key());
        String note = "";
        for (Logged logged : desk.seen()) {
            if (logged.event() instanceof NoAnswer silence && silence.means() == phone) {
                note = text("desk.dead-at", "time", Names.clock(logged.time()));
            } else if (logged.event() instanceof MeansRestored restored
                    && restored.means().contains(phone)) {
                note = text("desk.working-at", "time", Names.clock(logged.time()));
            }
        }
        button.getElement().setAttribute("data-note", note);
        return button;
    }

    /** The words that the other end will hear, with their blanks still in braces. */
    private static String wording(Message message) {
        String key = "said." + message.key() + (message.fields().contains(Field.IDENTIFICATION) ? "-identified" : "");
        Map<String, String> blanks = new HashMap<>(Map.of("who", ""));
        message.fields().forEach(field -> blanks.put(field.key(), "{" + field.key() + "}"));
        return Texts.fill(new Phrase(key, blanks), (name, value) -> value).strip();
    }
}
