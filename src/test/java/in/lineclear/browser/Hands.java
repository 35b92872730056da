package in.lineclear.browser;

import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import in.lineclear.attempt.paper.FormSheet;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.Clamp;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.GiveToken;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.LockInstrument;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.OpenCover;
import in.lineclear.railway.Action.RestoreToken;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SendWord;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Action.TurnInstrument;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Railway;
import in.lineclear.staff.Advice;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Works the desk by real clicks, and keeps a run of its own in step with it so as to know what to do next. It finds each
 * control by its words, never by the light.
 */
final class Hands {
    private static final String CLOCK = "clock => clock.textContent + clock.dataset.seconds";
    private static final String BLANKS = """
        () => Object.fromEntries([...document.querySelectorAll('.tab-body :is(select, input)')]
          .map(blank => [blank.ariaLabel, [blank.localName, blank.value]]))""";

    final Run run;
    private final Visitor visitor;
    private final Names names;
    private final GroundHands onTheGround;
    private boolean guided;
    private Runnable whenReady = () -> {};

    Hands(Visitor visitor, String drill, String seed) {
        this(
                visitor,
                new Run(
                        Scenario.of(Library.shipped(), drill, seed),
                        Library.shipped().book()),
                false);
    }

    /** For a desk that is already open on this run. */
    Hands(Visitor visitor, Run run, boolean guided) {
        this.visitor = visitor;
        this.run = run;
        this.guided = guided;
        this.names = new Names(run.scenario().start());
        this.onTheGround = new GroundHands(visitor, this);
    }

    /** Starts a duty from the drills page. */
    static Hands begin(Visitor visitor, String drill, String seed, String mode) {
        visitor.field("Duty number").fill(seed);
        visitor.click(visitor.page
                .locator(".drill")
                .filter(new Locator.FilterOptions()
                        .setHas(visitor.named(
                                AriaRole.HEADING, Library.shipped().drill(drill).title())))
                .getByText(mode, new Locator.GetByTextOptions().setExact(true)));
        visitor.page.locator(".desk .briefing").waitFor();
        Hands hands = new Hands(visitor, drill, seed);
        hands.guided = mode.equals("Guided");
        return hands;
    }

    /** Does as the model would, up to the first moment at which the condition holds. */
    void workUntil(Predicate<Run> condition) {
        checkClock();
        while (!condition.test(run)) {
            follow(run.advice());
        }
    }

    void follow(Advice advice) {
        if (advice.action() != null) {
            take(advice.action());
        } else if (guided) {
            finishWith(button(".coach", "Wait"));
            run.waitAsAdvised(advice);
            checkClock();
        } else {
            waitFor(Math.min(60, (int) Math.ceil((advice.until() - run.state().now()) / 60.0)));
        }
    }

    void handOver() {
        if (guided) {
            finishWith(button(".bar", "Hand over duty"));
        } else {
            visitor.press("Hand over duty");
            visitor.press("Hand over");
        }
    }

    void waitFor(int minutes) {
        visitor.press("Wait…");
        visitor.field("For at most (minutes)").fill(String.valueOf(minutes));
        visitor.press("Wait until something happens");
        visitor.page
                .locator("vaadin-dialog-overlay")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        run.waitUntil(run.t() + 60 * minutes);
        checkClock();
    }

    void take(Action action) {
        finishWith(run.scenario().isOnTheGround() ? onTheGround.prepare(action) : prepare(action));
        run.act(action);
        checkClock();
    }

    /** Runs just before the last click of each step, when everything is filled in. */
    void whenReady(Runnable look) {
        whenReady = look;
    }

    void write(IssueForm issue) {
        openBook();
        visitor.click(visitor.page.locator(
                ".book.blanks strong:text-is('" + issue.form().key() + "')"));
        fill(Library.shipped().book().wording(issue.form()).blanks(), issue.fields());
    }

    void tab(String name) {
        pressIfThere(visitor.page.locator(".tab[aria-selected=false]:text-is('" + name + "')"));
    }

    /** Waits for the desk to be drawn. Its clock must show the very second that this run has reached. */
    void checkClock() {
        int now = run.state().now();
        assertThat(visitor.page.locator(".clock").evaluate(CLOCK))
                .as("%s, duty %s", run.scenario().drill().id(), run.scenario().seed())
                .isEqualTo(Names.clock(now) + String.format(":%02d", now % 60));
    }

    /** Waits until the desk shows all that a partner or an instructor has done to this run. */
    void awaitNews() {
        long told = run.log().stream()
                .filter(logged ->
                        Narrator.tell(logged.event(), run.scenario().post()).isPresent())
                .count();
        PlaywrightAssertions.assertThat(visitor.page.locator(".duty .log > div"))
                .hasCount((int) told);
        PlaywrightAssertions.assertThat(visitor.page.locator(".coach .held")).hasCount(run.isFree() ? 0 : 1);
        visitor.settle();
        checkClock();
    }

    /** In Guided mode the control must be lit, and nothing else. */
    private void finishWith(Locator control) {
        whenReady.run();
        if (guided) {
            PlaywrightAssertions.assertThat(visitor.page.locator(".lit")).hasCount(1);
        }
        visitor.click(guided ? control.and(visitor.page.locator(".lit")) : control);
    }

    /** Does all but the last click, and returns the control for that. */
    private Locator prepare(Action action) {
        if (action instanceof SetSignal signal) {
            return lever(names.signal(signal.signal()), signal.off() ? "Take OFF" : "Put back to ON");
        }
        if (action instanceof SetPoints points) {
            return points(points.points(), points.reversed() ? "Set to reverse" : "Set to normal");
        }
        if (action instanceof Clamp clamp) {
            return points(clamp.points(), clamp.clamped() ? "Clamp and padlock" : "Take the clamp off");
        }
        if (action instanceof Call call) {
            return call(call);
        }
        if (action instanceof IssueForm issue) {
            write(issue);
            return onTab(issue.form() == Form.T_I_602 ? "Read it out" : "Hand to the crew");
        }
        if (action instanceof HandleForm handle) {
            return handle(handle);
        }
        if (action instanceof GiveOrder order) {
            return order(order);
        }
        return action instanceof MakeEntry entry ? enter(entry) : clerical(action);
    }

    private Locator clerical(Action action) {
        if (action instanceof OpenCover cover) {
            return covers(cover.to(), "Open cover No. " + cover.cover());
        }
        if (action instanceof ReturnSheet sheet) {
            return covers(sheet.to(), "Send the sheet back to the Division");
        }
        if (action instanceof Arrange arrange) {
            String words = text("measure." + arrange.measure().key());
            tab("Precautions");
            pick("Towards " + names.station(arrange.to()));
            return onTab(arrange.on() ? words : "Take off: " + words);
        }
        if (action instanceof AnswerMemo answer) {
            tab("Memos");
            return onTab("Acknowledge the engineer's memo, section to " + names.station(answer.to()));
        }
        if (action instanceof SendWord word) {
            tab("Memos");
            return onTab("Send a messenger by road to " + names.station(word.to()));
        }
        return blockWorking(action);
    }

    private Locator blockWorking(Action action) {
        if (action instanceof RingBell bell) {
            return instrument(bell.to(), bell.code().beats());
        }
        if (action instanceof TurnInstrument turn) {
            return instrument(turn.to(), text("position." + turn.position().key()));
        }
        if (action instanceof LockInstrument lock) {
            return instrument(lock.to(), lock.locked() ? "Lock at Train On Line" : "Unlock");
        }
        if (action instanceof GiveToken token) {
            Locator give = instrument(token.to(), "Give the token");
            choose("Train", token.train());
            return give;
        }
        return instrument(((RestoreToken) action).to(), "Put the token back");
    }

    private Locator instrument(String other, String words) {
        tab("Instrument");
        if (run.state().layout().neighbours(run.scenario().post()).size() > 1) {
            pick("Instrument with " + names.station(other));
        }
        return onTab(words);
    }

    private Locator covers(String other, String words) {
        tab("Covers");
        return button(".covers [aria-label='" + names.station(other) + "']", words);
    }

    private Locator points(String id, String order) {
        return lever("Points " + run.state().layout().points().get(id).number(), order);
    }

    private Locator lever(String part, String order) {
        visitor.page
                .locator("section-panel [aria-label^='" + part + ":'] .target")
                .click();
        return button("section-panel", order);
    }

    private Locator call(Call call) {
        String means = text("means." + call.means().key());
        tab("Telephones");
        pick(Names.capitalised(means));
        choose("Call", call.to());
        choose("Say", call.message().key());
        fill(call.message().fields(), call.fields());
        return onTab("Speak on the " + means);
    }

    private Locator enter(MakeEntry entry) {
        tab("Registers");
        choose("Entry", entry.entry().key());
        choose("Section with", entry.to());
        fill(entry.entry().fields(), entry.fields());
        choose("Write in", entry.counterfoil() ? "both" : "");
        return onTab("Write the entry");
    }

    private Locator order(GiveOrder order) {
        tab("Staff");
        pick(Names.capitalised(names.train(order.train())));
        return onTab(
                switch (order.order()) {
                    case ATTACH -> "Attach to " + names.train(order.target());
                    case ISOLATE -> "Part it round a vehicle, by " + order.target() + " m";
                    case SHUNT -> "Shunt to " + names.line(order.target());
                    default -> text("order." + order.order().key());
                });
    }

    private Locator handle(HandleForm handle) {
        Paper paper = ((PaperHandled) Railway.decide(run.state(), run.scenario().post(), handle)
                        .get(0))
                .paper();
        String name = ":has(strong:text-is('" + paper.form().key() + "')):has-text('" + FormSheet.number(paper.serial())
                + "')";
        tab("Forms");
        if (visitor.page.locator(".paper-head" + name).count() == 0) {
            openBook();
            visitor.click(visitor.page.locator(".book.issued button" + name));
        }
        return onTab(text("handling." + handle.how().key()));
    }

    private void openBook() {
        tab("Forms");
        pressIfThere(onTab("Back to the book"));
    }

    void fill(List<Field> blanks, Fields fields) {
        if (blanks.isEmpty()) {
            return;
        }
        Map<String, List<String>> shown = blanksShown();
        for (Field field : blanks) {
            String label = text("field." + field.key());
            if (!field.kind().isList()) {
                set(shown, label, fields.word(field));
                continue;
            }
            List<String> items = fields.list(field);
            for (int place = 0; place <= items.size(); place++) {
                set(shown, label + ", item " + (place + 1), place < items.size() ? items.get(place) : "");
            }
        }
        visitor.settle();
    }

    /** A choice that may redraw the tab. */
    void choose(String label, String value) {
        if (set(blanksShown(), label, value)) {
            visitor.settle();
        }
    }

    /** Returns whether the blank had to be changed. One not yet shown is a list's next item, which comes empty. */
    private boolean set(Map<String, List<String>> shown, String label, String value) {
        List<String> now = shown.getOrDefault(label, List.of("select", ""));
        if (now.get(1).equals(value)) {
            return false;
        }
        Locator blank = visitor.page.locator(".tab-body [aria-label='" + label + "']");
        if (now.get(0).equals("select")) {
            blank.selectOption(value);
        } else {
            blank.fill(value);
        }
        return true;
    }

    /** The kind of element and the value, for each blank's label. */
    @SuppressWarnings("unchecked")
    private Map<String, List<String>> blanksShown() {
        return (Map<String, List<String>>) visitor.page.evaluate(BLANKS);
    }

    /** Chooses one of a set of buttons, unless it is chosen already. */
    private void pick(String words) {
        pressIfThere(onTab(words).and(visitor.page.locator("[aria-pressed=false]")));
    }

    private void pressIfThere(Locator control) {
        if (control.count() > 0) {
            visitor.click(control);
        }
    }

    Locator onTab(String words) {
        return button(".tab-body", words);
    }

    private Locator button(String within, String words) {
        return visitor.page.locator(within + " button:text-is(\"" + words + "\")");
    }
}
