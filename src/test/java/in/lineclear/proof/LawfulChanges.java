package in.lineclear.proof;

import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Event.NoAnswer;
import in.lineclear.railway.Railway;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The kinds of change that the books allow, each with its reason. None is told from the mark that it got. */
final class LawfulChanges {
    /** A kind that is {@code always} lawful must get full marks. Any other depends on where the trains have got to. */
    record Lawful(String reason, boolean always, Predicate<Mutant> covers) {}

    static final List<Lawful> KINDS = Stream.of(
                    LawfulValues.ALL,
                    LawfulOrders.ALL,
                    LawfulOmissions.ALL,
                    LawfulInEmergencies.OMISSIONS,
                    LawfulInEmergencies.OTHERS,
                    LawfulOnTheGround.ALL)
            .flatMap(List::stream)
            .toList();

    private LawfulChanges() {}

    static Optional<Lawful> kindOf(Mutant mutant) {
        boolean onTheGround = mutant.original().scenario().isOnTheGround();
        return KINDS.stream()
                .filter(kind -> LawfulOnTheGround.ALL.contains(kind) == onTheGround
                        && kind.covers().test(mutant))
                .findFirst();
    }

    static boolean isDispensable(Mutant mutant) {
        return mutant.original().scenario().isOnTheGround()
                ? LawfulOnTheGround.ENGINE_BRAKES.covers().test(mutant)
                : Stream.concat(LawfulOmissions.ALL.stream(), LawfulInEmergencies.OMISSIONS.stream())
                        .anyMatch(kind -> kind.covers().test(mutant));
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
