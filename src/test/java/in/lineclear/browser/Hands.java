package in.lineclear.browser;

import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.HandleForm;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Order;
import in.lineclear.staff.Advice;
import java.util.function.Predicate;

/** Works the desk by real clicks, and keeps a run of its own in step with it so as to know what to do next. */
final class Hands {
    final Run run;
    private final Visitor visitor;
    private final Names names;

    Hands(Visitor visitor, String drill, String seed) {
        this.visitor = visitor;
        this.run = new Run(
                Scenario.of(Library.shipped(), drill, seed), Library.shipped().book());
        this.names = new Names(run.scenario().start());
    }

    /** Does as the model would, up to the first moment at which the condition holds. */
    void workUntil(Predicate<Run> condition) {
        while (!condition.test(run)) {
            Advice advice = run.advice();
            if (advice.action() == null) {
                waitFor(Math.min(
                        60, (int) Math.ceil((advice.until() - run.state().now()) / 60.0)));
            } else {
                take(advice.action());
            }
        }
    }

    void handOver() {
        visitor.press("Hand over duty");
        visitor.press("Hand over");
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
        if (action instanceof SetSignal signal) {
            work(names.signal(signal.signal()), signal.off() ? "Take OFF" : "Put back to ON");
        } else if (action instanceof SetPoints points) {
            work(
                    "Points "
                            + run.state().layout().points().get(points.points()).number(),
                    points.reversed() ? "Set to reverse" : "Set to normal");
        } else if (action instanceof RingBell bell) {
            tab("Block instrument");
            visitor.press("Ring " + bell.code());
        } else if (action instanceof Call call) {
            call(call);
        } else if (action instanceof IssueForm issue) {
            write(issue);
            visitor.press(issue.form() == Form.T_I_602 ? "Read it out" : "Hand to the crew");
        } else if (action instanceof HandleForm handle) {
            openInBook(handle.form(), 0);
            visitor.press(text("handling." + handle.how().key()));
        } else if (action instanceof GiveOrder order) {
            tab("Staff");
            visitor.click(visitor.page
                    .locator(".trains")
                    .getByText(
                            Names.capitalised(names.train(order.train())),
                            new Locator.GetByTextOptions().setExact(true)));
            visitor.press(
                    order.order() == Order.ATTACH
                            ? "Attach to " + names.train(order.target())
                            : text("order." + order.order().key()));
        } else {
            enter((MakeEntry) action);
        }
        run.act(action);
        checkClock();
    }

    void write(IssueForm issue) {
        openInBook(issue.form(), -1);
        fill(issue.fields());
    }

    void tab(String name) {
        visitor.click(visitor.named(AriaRole.TAB, name));
    }

    /** The desk's clock must show the very second that this run has reached. */
    void checkClock() {
        Locator clock = visitor.page.locator(".clock");
        int now = run.state().now();
        assertThat(clock.textContent() + clock.getAttribute("data-seconds"))
                .as("seed %s", run.scenario().seed())
                .isEqualTo(Names.clock(now) + String.format(":%02d", now % 60));
    }

    private void work(String part, String order) {
        visitor.page
                .locator("section-panel [aria-label^='" + part + ":'] .target")
                .click();
        visitor.press(order);
    }

    private void call(Call call) {
        tab("Telephones");
        visitor.click(visitor.page
                .locator(".phones")
                .getByText(Names.capitalised(text("means." + call.means().key()))));
        set("Call", call.to());
        set("Say", call.message().key());
        fill(call.fields());
        visitor.press("Speak on the " + text("means." + call.means().key()));
    }

    private void enter(MakeEntry entry) {
        tab("Registers");
        set("Entry", entry.entry().key());
        fill(entry.fields());
        set("Write in", entry.counterfoil() ? "both" : "");
        visitor.press("Write the entry");
    }

    /** Issued papers are listed first, newest first, and the blank forms last. */
    private void openInBook(Form form, int place) {
        tab("Forms");
        if (visitor.named(AriaRole.BUTTON, "Back to the book").count() > 0) {
            visitor.press("Back to the book");
        }
        visitor.click(visitor.page
                .locator(".book button")
                .filter(new Locator.FilterOptions().setHasText(form.key()))
                .nth(place));
    }

    private void fill(Fields fields) {
        fields.written().keySet().forEach(key -> set(text("field." + key), fields.word(Field.named(key))));
    }

    private void set(String label, String value) {
        Locator blank = visitor.field(label);
        if (blank.locator("option").count() > 0) {
            blank.selectOption(value);
        } else {
            blank.fill(value);
        }
        visitor.settle();
    }
}
