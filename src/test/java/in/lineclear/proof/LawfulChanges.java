package in.lineclear.proof;
import in.lineclear.railway.Direction;

import static java.util.stream.Collectors.toSet;

import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Script;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.GiveOrder;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Event.BrokeDown;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Railway;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of change that the books allow, each with its reason. None is told from the mark that it got. */
final class LawfulChanges {
    /** A kind that is {@code always} lawful must get full marks. Any other depends on where the trains have got to. */
    record Lawful(String reason, boolean always, Predicate<Mutant> covers) {}

    static final List<Lawful> KINDS = Stream.of(LawfulValues.ALL, LawfulOrders.ALL, LawfulOmissions.ALL).flatMap(List::stream).toList();

    private LawfulChanges() {}

    static Optional<Lawful> kindOf(Mutant mutant) {
        return KINDS.stream().filter(kind -> kind.covers().test(mutant)).findFirst();
    }

    static boolean isDispensable(Mutant mutant) {
        return LawfulOmissions.ALL.stream().anyMatch(kind -> kind.covers().test(mutant));
    }

    static Lawful always(String reason, Predicate<Mutant> covers) {
        return new Lawful(reason, true, covers);
    }

    static Lawful sometimes(String reason, Predicate<Mutant> covers) {
        return new Lawful(reason, false, covers);
    }

    static boolean isUnheard(Mutant mutant) {
        Step step = mutant.step();
        return Railway.decide(step.before(), mutant.original().scenario().post(), step.action())
                        .get(0)
                instanceof NoAnswer;
    }

}
