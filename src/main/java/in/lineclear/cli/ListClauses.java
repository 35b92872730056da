package in.lineclear.cli;

import in.lineclear.drill.Library;
import in.lineclear.rulebook.Clause;
import in.lineclear.rulebook.ClauseId;
import java.util.Comparator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "clauses", description = "Lists the rule book.")
final class ListClauses implements Runnable {
    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        Library.shipped().book().clauses().values().stream()
                .sorted(Comparator.comparing(Clause::id, ClauseId.BOOK_ORDER))
                .forEach(clause -> output.print(
                        Output.object()
                                .put("id", clause.id())
                                .put("book", clause.book())
                                .put("title", clause.title())
                                .set("summary", Output.inBothLanguages(clause.summary())),
                        clause.id() + "  " + clause.title() + "\n    " + clause.summary()));
    }
}
