package in.lineclear.proof;

import static in.lineclear.proof.LawfulChanges.always;
import static in.lineclear.proof.LawfulChanges.isUnheard;
import static in.lineclear.proof.LawfulChanges.sometimes;

import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Script;
import in.lineclear.proof.LawfulChanges.Lawful;
import in.lineclear.proof.Mutant.Kind;
import in.lineclear.railway.Action.Call;
import in.lineclear.railway.Action.IssueForm;
import in.lineclear.railway.Action.SetPoints;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Report;
import in.lineclear.railway.Term;
import java.util.List;
import java.util.Set;

/** Where the books allow another value, form or means than the one that the model chose. */
final class LawfulValues {
    static final List<Lawful> ALL = List.of(
            always(
                    "On a dead telephone it does not matter what is said, or to whom: any call proves it dead",
                    mutant -> isUnheard(mutant)
                                    && mutant.step().action() instanceof Call
                                    && !Set.of("", "means", "to").contains(mutant.key())
                            || isUnheard(mutant)
                                    && mutant.step().action() instanceof Call call
                                    && call.means() == Means.CONTROL_PHONE
                                    && mutant.key().equals("to")
                                    && !mutant.value()
                                            .equals(mutant.original().scenario().post())),
            always(
                    "Is Line Clear, Cancel and Testing prove a dead instrument as well as Call Attention does",
                    mutant -> isUnheard(mutant)
                            && mutant.kind() == Kind.BELL
                            && Set.of("2", "5", "16").contains(mutant.value())),
            sometimes(
                    "So does Obstruction Danger, once a line is known to be obstructed",
                    mutant -> isUnheard(mutant)
                            && mutant.kind() == Kind.BELL
                            && mutant.value().equals("6")
                            && mutant.original().log().stream()
                                    .anyMatch(logged -> logged.event() instanceof Reported news
                                            && news.report() == Report.FOULING_SUSPECTED
                                            && logged.time()
                                                    <= mutant.step().before().now())),
            sometimes(
                    "So does Train Out of Section, rung again for a train that has come in complete",
                    mutant -> isUnheard(mutant)
                            && mutant.kind() == Kind.BELL
                            && mutant.value().equals("4")
                            && mutant.original().steps().stream()
                                    .anyMatch(step -> step.name().equals("train-out")
                                            && step.move().t()
                                                    < mutant.step().move().t())),
            sometimes(
                    "A train on the wrong line faces none of the block hut's signals",
                    mutant -> isForm(mutant, Form.T_D_602)
                            && mutant.key().equals("hut")
                            && !Script.fields(mutant.step().action())
                                    .road()
                                    .orElseThrow()
                                    .equals(mutant.step()
                                            .before()
                                            .train(Script.fields(mutant.step().action())
                                                    .word(Field.TRAIN))
                                            .facing())),
            always(
                    "SR 6.02.04 asks for no Private Number on T/B 602",
                    mutant -> isForm(mutant, Form.T_B_602) && mutant.key().equals("privateNumber")),
            always(
                    "Nor does it ask the return ticket to quote one",
                    mutant -> mutant.step().name().equals("return-ticket")
                            && mutant.key().equals("privateNumber")),
            always(
                    "A Caution Order with only the lower speed binds the crew to it throughout",
                    mutant -> mutant.kind() == Kind.BLANK
                            && mutant.key().equals("speedKmph")
                            && Script.fields(mutant.step().action()).has(Field.RESTRICTED_SPEED)),
            always(
                    "An enquiry may promise more than the least interval",
                    mutant -> mutant.key().equals("intervalMinutes")
                            && isForm(mutant, Form.T_B_602)
                            && mutant.kind() == Kind.FIGURE
                            && Integer.parseInt(mutant.value()) > 30),
            always(
                    "Where there are no trap points, nothing said about them can mislead",
                    mutant -> mutant.key().equals("traps")
                            && Script.fields(mutant.step().action()).says(Field.TRAPS, Term.NO_TRAPS)),
            always(
                    "No text that we have asks for a Private Number with the report of an arrival",
                    mutant -> is(mutant, Kind.BLANK, "train-arrived")
                            && mutant.key().equals("privateNumber")),
            always(
                    "Either end of a crossover moves both",
                    mutant -> mutant.step().action() instanceof SetPoints set
                            && mutant.kind() == Kind.LINE
                            && mutant.value()
                                    .equals(mutant.step()
                                            .before()
                                            .layout()
                                            .points()
                                            .get(set.points())
                                            .partner())),
            sometimes(
                    "A message other than a request for Line Clear may go by any telephone that works",
                    mutant -> mutant.key().equals("means")
                            && !Set.of("ask-line-clear", "ask-by-telephone", "give-line-clear", "give-by-telephone")
                                    .contains(mutant.step().name())),
            sometimes(
                    "The block telephone and the station-to-station telephone rank together, so one need not be tried before the other",
                    mutant -> mutant.step().action() instanceof Call call
                            && (((mutant.kind() == Kind.LEFT_OUT || mutant.key().equals("to"))
                                            && isUnheard(mutant)
                                            && call.means() == Means.BLOCK_PHONE)
                                    || (call.means() == Means.BLOCK_PHONE
                                            && mutant.value().equals("station-phone")))),
            always(
                    "On a double line, the paper ticket for the direction serves as well as the Pilot Out Memo",
                    mutant -> isForm(mutant, Form.PILOT_OUT_MEMO)
                            && mutant.kind() == Kind.FORM
                            && mutant.value()
                                    .equals(
                                            mutant.step()
                                                                    .before()
                                                                    .train(Script.fields(mutant.step()
                                                                                    .action())
                                                                            .word(Field.TRAIN))
                                                                    .facing()
                                                            == Direction.UP
                                                    ? "T/C 1425"
                                                    : "T/D 1425")),
            sometimes(
                    "A Caution Order with nothing on it serves as a NIL order",
                    mutant ->
                            is(mutant, Kind.FORM, "write-nil") && mutant.value().equals("T/409")),
            sometimes(
                    "Line Clear may be given for only some of the trains that were asked for",
                    mutant -> mutant.key().equals("lineClearFor")
                            && mutant.kind() != Kind.BLANK
                            && Script.fields(mutant.step().action())
                                            .list(Field.LINE_CLEAR_FOR)
                                            .size()
                                    > 1),
            sometimes(
                    "A request that goes astray reaches nobody who could act on it",
                    mutant -> mutant.step().name().equals("ask-by-telephone")
                            && mutant.key().equals("train")
                            && !mutant.step().before().covers().mishearing().isEmpty()),
            sometimes(
                    "A relief engine may bring the train back or take it on",
                    mutant -> mutant.key().equals("then")
                            && mutant.step().name().equals("write-block-ticket")
                            && Set.of("return", "proceed").contains(mutant.value())),
            always(
                    "A spoken message reaches the only neighbour without being addressed",
                    mutant -> is(mutant, Kind.BLANK, "write-restoration")
                            && mutant.key().equals("to")),
            sometimes(
                    "T/I 602 may go by any telephone that works",
                    mutant -> isForm(mutant, Form.T_I_602)
                            && mutant.kind() == Kind.CHOICE
                            && mutant.key().equals("by")),
            sometimes(
                    "A train and the engine coupled to it may go by either number",
                    mutant -> mutant.kind() == Kind.TRAIN && wereCoupled(mutant)),
            sometimes(
                    "A train may be received on any free line",
                    mutant -> mutant.step().name().equals("set-points")
                            && mutant.step().advice().serves().contains("GR 5.09")
                            && mutant.kind() != Kind.SOONER
                            && mutant.kind() != Kind.SWAPPED));

    private LawfulValues() {}

    private static boolean is(Mutant mutant, Kind kind, String step) {
        return mutant.kind() == kind && mutant.step().name().equals(step);
    }

    private static boolean isForm(Mutant mutant, Form form) {
        return mutant.step().action() instanceof IssueForm issue && issue.form() == form;
    }

    private static boolean wereCoupled(Mutant mutant) {
        String named = RailwayJson.MAPPER
                .valueToTree(mutant.step().action())
                .findValue(mutant.key())
                .asText();
        String other = mutant.value();
        return named.equals(other + "-engine")
                || mutant.original().log().stream()
                        .map(logged -> logged.event() instanceof ShuntEnded ended
                                ? ended.result()
                                : logged.event() instanceof Coupled coupled ? coupled.result() : null)
                        .anyMatch(both -> both != null && both.includes(named) && both.includes(other));
    }
}
