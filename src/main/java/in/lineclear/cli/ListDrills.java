package in.lineclear.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.lineclear.drill.Drill;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "drills", description = "Lists the drills.")
final class ListDrills implements Runnable {
    @Mixin
    Output output = new Output();

    @Mixin
    CentreContent content = new CentreContent();

    @Override
    public void run() {
        for (Drill drill : content.library(output).drills().values()) {
            ObjectNode line = Output.object().put("id", drill.id()).put("title", drill.title());
            drill.clauses().forEach(line.putArray("clauses")::add);
            output.print(line, drill.id() + "\n    " + drill.title() + "\n    " + String.join(", ", drill.clauses()));
        }
    }
}
