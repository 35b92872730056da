package in.lineclear.proof;

import static in.lineclear.proof.LawfulChanges.isUnheard;
import static in.lineclear.proof.LawfulChanges.sometimes;

import in.lineclear.proof.LawfulChanges.Lawful;
import in.lineclear.proof.Worked.Step;
import in.lineclear.railway.Event.BrokeDown;
import in.lineclear.railway.Event.Coupled;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Actions that the model takes and the books let it leave out. */
final class LawfulOmissions {
    static final List<Lawful> ALL = List.of(
            sometimes(
                    "Asking afresh is enough to show that a doubtful answer was not accepted",
                    mutant -> mutant.step().name().equals("not-identified")
                            && next(mutant, "ask-by-telephone") < next(mutant, "give-by-telephone")),
            sometimes(
                    "Any answer but Line Clear leaves a doubtful caller to ask afresh",
                    mutant -> mutant.step().name().equals("not-identified")
                            && mutant.key().equals("message")
                            && !mutant.value().equals("give-line-clear")),
            sometimes(
                    "The Home need not be taken OFF for a train that never comes",
                    mutant -> mutant.step().name().equals("clear-home")
                            && mutant.original().log().stream()
                                    .anyMatch(logged -> logged.event() instanceof BrokeDown
                                            && logged.time()
                                                    > mutant.step().before().now())),
            sometimes(
                    "The message that proposes single line working or suspends block working warns the neighbour too",
                    mutant -> mutant.step().name().equals("obstructed")
                            && !isUnheard(mutant)
                            && (Set.of("propose-single-line", "suspend-block").contains(mutant.value())
                                    || Math.min(next(mutant, "propose-single-line"), next(mutant, "suspend-block"))
                                            < Integer.MAX_VALUE)),
            sometimes(
                    "Single line working need not be proposed afresh if no train goes before the line is certified",
                    mutant -> mutant.step().name().equals("propose-single-line")
                            && Math.min(next(mutant, "ask-by-telephone"), next(mutant, "give-by-telephone"))
                                    == Integer.MAX_VALUE),
            sometimes(
                    "A request for Line Clear may be refused, and the neighbour asks again",
                    mutant -> mutant.step().name().equals("give-line-clear")
                            && Set.of("refuse-line-clear", "not-identified").contains(mutant.value())),
            sometimes(
                    "No clause makes the caller wait to hear that the cover is open, whatever is said instead",
                    mutant -> mutant.step().name().equals("cover-opened")
                            && mutant.key().equals("message")),
            sometimes(
                    "The sheet cannot be reported on a control telephone that is dead",
                    mutant -> mutant.step().name().equals("sheet-in-use-control") && isUnheard(mutant)),
            sometimes(
                    "On a double line, five beats answer nothing: they give up the station's own Line Clear, as it may",
                    mutant -> mutant.step().name().equals("acknowledge")
                            && mutant.kind() == Mutant.Kind.BELL
                            && mutant.value().equals("5")
                            && mutant.step().before().layout().isDoubleLine()),
            sometimes(
                    "A station's own message resuming double line working answers its neighbour's",
                    mutant -> mutant.step().name().equals("acknowledge-message")
                            && mutant.value().equals("resume-double-line")),
            sometimes(
                    "An even flow may be worked by opening communication afresh for each train",
                    mutant -> mutant.step().advice().clause().equals("SR 6.02.04(16)")),
            sometimes(
                    "An engine need not go to open communication once the other station's has come",
                    mutant -> Set.of("detach", "start-opening")
                                    .contains(mutant.step().name())
                            && mutant.original().log().stream().anyMatch(logged -> logged.event() instanceof Coupled)),
            sometimes(
                    "Only the first Guard of a series has to be told in writing",
                    mutant -> mutant.step().name().equals("inform-guard")
                            && mutant.original().steps().stream()
                                            .filter(step -> step.name().equals("inform-guard"))
                                            .findFirst()
                                            .orElseThrow()
                                    != mutant.step()),
            sometimes(
                    "No text says when the clamp comes off trap points",
                    mutant -> mutant.step().name().equals("unclamp-trap")),
            sometimes(
                    "SR 6.02.03 asks only that the crew be told how things stand",
                    mutant -> mutant.step().name().equals("explain-rules")
                            && mutant.step().advice().clause().equals("SR 6.02.03(2)")),
            sometimes(
                    "A request that is going to be cancelled need not be rung first",
                    mutant -> mutant.step().name().equals("is-line-clear") && next(mutant, "cancel-held") == 1));

    private LawfulOmissions() {}

    /** How many steps later the model next takes the named one. */
    static int next(Mutant mutant, String name) {
        List<Step> steps = mutant.original().steps();
        int at = steps.indexOf(mutant.step());
        return IntStream.range(1, steps.size() - at)
                .filter(ahead -> steps.get(at + ahead).name().equals(name))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }
}
