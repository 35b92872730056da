package in.lineclear.rules;

import in.lineclear.drill.Script;
import in.lineclear.railway.Action;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.RingBell;
import in.lineclear.railway.Action.SetSignal;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Form;
import in.lineclear.railway.Order;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Two runs for one rule: one that breaks it, and one that comes close and is lawful. */
record Probe(String rule, Severity severity, String clause, Example breach, Example nearMiss) {
    record Example(String story, Supplier<Script> script, List<String> alsoFound) {}

    static Probe of(String rule, Severity severity, String clause) {
        return new Probe(rule, severity, clause, null, null);
    }

    /** {@code alsoFound} are the other findings that the run earns in its own right. */
    Probe brokenBy(String story, Supplier<Script> base, UnaryOperator<Script> change, String... alsoFound) {
        return new Probe(
                rule,
                severity,
                clause,
                new Example(story, () -> change.apply(base.get()), List.of(alsoFound)),
                nearMiss);
    }

    Probe keptBy(String story, Supplier<Script> base, UnaryOperator<Script> change) {
        return new Probe(rule, severity, clause, breach, new Example(story, () -> change.apply(base.get()), List.of()));
    }

    static Action order(Order order, String train) {
        return new GiveOrder(order, train, "");
    }

    static Action bell(String code, String to) {
        return new RingBell(new BellCode(code), to);
    }

    static Action form(Form form, String train, String to) {
        return new IssueForm(form, Fields.BLANK.with(Field.TRAIN, train).with(Field.TO, to));
    }

    static Action off(String signal) {
        return new SetSignal(signal, true);
    }

    static Form ticket(Direction way) {
        return way == Direction.UP ? Form.T_G_602 : Form.T_H_602;
    }
}
