package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import in.lineclear.attempt.paper.Papers;
import in.lineclear.drill.Names;
import in.lineclear.railway.Block;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.CoverOpened;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Report;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What stands written in the two registers, newest first. */
record RegisterPages(Desk desk) {
    private static final Set<Entry> SUSPENSIONS = Set.of(
            Entry.INTERRUPTION, Entry.DOUBLE_LINE_SUSPENDED, Entry.SINGLE_LINE_INTRODUCED, Entry.BLOCK_SUSPENDED);

    /** The Caution Order Register is short, so it lies on top whenever it holds anything. */
    List<Component> both() {
        Ruled cautions = cautionOrder();
        Component caution = headed("desk.caution-register", cautions);
        Component signal = headed("desk.register", trainSignal());
        return cautions.isEmpty() ? List.of(signal, caution) : List.of(caution, signal);
    }

    /**
     * A section's entries are in red from the moment that the post begins to work it on paper, until it enters normal
     * working or the instrument shows Line Clear again. Line Clear on the other line of a double line does not end a suspension. The ink follows what was done, so it tells of no fault.
     */
    private Ruled trainSignal() {
        Ruled page = new Ruled(
                text("desk.time"),
                text("desk.entry"),
                text("field.train"),
                text("desk.section"),
                text("field.privateNumber"),
                text("desk.remarks"));
        Set<String> onPaper = new HashSet<>();
        Set<String> suspended = new HashSet<>();
        for (Logged logged : desk.seen()) {
            Event event = logged.event();
            goesOnPaper(event).ifPresent(onPaper::add);
            if (event instanceof InstrumentTurned turned && turned.position() == Block.Position.LINE_CLEAR) {
                Stream.of(turned.from(), turned.to())
                        .filter(other -> !suspended.contains(other))
                        .forEach(onPaper::remove);
            } else if (event instanceof EntryMade made && !made.entry().isInTheCautionOrderRegister()) {
                page.addAtHead(
                        onPaper.contains(made.to()) ? "red-ink" : "",
                        Names.clock(logged.time()),
                        text("entry." + made.entry().key()),
                        written(Field.TRAIN, made.fields()),
                        desk.names().station(made.to()),
                        written(Field.PRIVATE_NUMBER, made.fields()),
                        made.counterfoil() ? text("desk.counterfoil") : written(Field.BY, made.fields()));
                if (made.entry() == Entry.NORMAL_WORKING) {
                    onPaper.remove(made.to());
                    suspended.remove(made.to());
                } else if (made.entry() == Entry.BLOCK_SUSPENDED) {
                    suspended.add(made.to());
                }
            }
        }
        return page;
    }

    private Ruled cautionOrder() {
        Ruled page = new Ruled(text("desk.time"), text("desk.entry"), text("desk.section"), text("field.cautions"));
        for (Logged logged : desk.seen()) {
            if (logged.event() instanceof Reported news && news.report() == Report.RESTRICTION_IN_FORCE) {
                page.addAtHead(
                        "",
                        text("desk.earlier"),
                        text("desk.in-force"),
                        desk.names().station(news.to()),
                        written(Field.CAUTIONS, news.fields()));
            } else if (logged.event() instanceof EntryMade made && made.entry().isInTheCautionOrderRegister()) {
                page.addAtHead(
                        "",
                        Names.clock(logged.time()),
                        text("entry." + made.entry().key()),
                        desk.names().station(made.to()),
                        written(Field.CAUTIONS, made.fields()));
            }
        }
        return page;
    }

    /** The neighbour with which the event shows the post to be working without the instrument. */
    private Optional<String> goesOnPaper(Event event) {
        if (event instanceof CoverOpened cover) {
            return Optional.of(cover.to());
        }
        if (event instanceof EntryMade made) {
            return Optional.of(made.to())
                    .filter(any ->
                            SUSPENSIONS.contains(made.entry()) || made.fields().has(Field.BY));
        }
        return Papers.in(event)
                .filter(paper ->
                        !(event instanceof PaperHandled) && paper.form().isAuthorityToProceed())
                .map(paper -> paper.issuer().equals(desk.view().station())
                        ? paper.fields().word(Field.TO)
                        : paper.issuer());
    }

    private String written(Field field, Fields fields) {
        return fields.has(field) ? Names.capitalised(desk.names().value(field, fields)) : "";
    }

    private static Component headed(String title, Ruled page) {
        return div("", heading(text(title)), page.isEmpty() ? para("muted", text("desk.register-empty")) : page);
    }
}
