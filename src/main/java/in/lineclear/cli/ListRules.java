package in.lineclear.cli;

import in.lineclear.rules.Rule;
import in.lineclear.rules.RuleModel;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "rules", description = "Lists the rule model.")
final class ListRules implements Runnable {
    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        for (Rule rule : RuleModel.RULES) {
            output.print(
                    Output.object()
                            .put("id", rule.id())
                            .put("clause", rule.clause())
                            .put("severity", rule.severity().key()),
                    String.format(
                            Locale.ROOT,
                            "%-31s %-18s %s",
                            rule.id(),
                            rule.clause(),
                            rule.severity().key()));
        }
    }
}
