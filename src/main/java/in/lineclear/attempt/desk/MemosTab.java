package in.lineclear.attempt.desk;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Action.SendWord;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.MemoAnswered;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.WordSent;
import in.lineclear.railway.Logged;

/** The memos, certificates and reports that have reached the post, and what it can send out by hand. */
final class MemosTab extends DeskTab {
    MemosTab() {
        super("memos");
    }

    @Override
    boolean takes(Action action) {
        return action instanceof AnswerMemo || action instanceof SendWord;
    }

    @Override
    void draw(Desk desk) {
        Div byHand = div("by-hand");
        for (String other : desk.neighbours()) {
            String name = desk.names().station(other);
            byHand.add(
                    desk.control(text("desk.answer-memo", "other", name), new AnswerMemo(other)),
                    desk.control(text("desk.send-word", "other", name), new SendWord(other)));
        }
        Div slips = div("slips");
        for (Logged logged : desk.seen()) {
            Event event = logged.event();
            if (event instanceof Reported || event instanceof MemoAnswered || event instanceof WordSent) {
                Narrator.tell(event, desk.view().station())
                        .ifPresent(phrase -> slips.addComponentAsFirst(div(
                                event instanceof Reported ? "slip" : "",
                                tag("time", "", Names.clock(logged.time())),
                                span("", desk.names().say(phrase)))));
            }
        }
        add(
                byHand,
                div(
                        "",
                        heading(text("desk.memos")),
                        slips.getComponentCount() == 0 ? para("muted", text("desk.no-memos")) : slips));
    }
}
