package in.lineclear.rules;

import in.lineclear.text.Phrase;
import java.util.Map;

/** A rule that applied and was kept. */
public record DutyMet(String rule, String clause, Severity severity, int t, Map<String, String> args) {
    public Phrase wants() {
        return new Phrase("rule." + rule + ".wants", args);
    }
}
