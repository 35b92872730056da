package in.lineclear.exam;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Fault;
import in.lineclear.rules.Finding;
import in.lineclear.rules.Result;
import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A candidate's marks, part by part. Every part must be passed. {@code right} includes the questions that were set aside. */
public record Marksheet(
        int right,
        int asked,
        boolean questionsPassed,
        List<DrillMark> drills,
        @Nullable Integer viva,
        boolean vivaPassed,
        boolean annulled) {
    /** Why a drill did or did not pass. */
    public enum Verdict implements Keyed {
        PASSED,
        CRITICAL,
        UNDONE,
        UNFINISHED,
        BELOW_THE_MARK,
        NOT_WORKED
    }

    /** One drill, after any findings have been set aside. {@code faultMissed} says that it passed without its fault having come up. */
    public record DrillMark(int mark, Verdict verdict, boolean faultMissed) {
        static DrillMark of(Result result, @Nullable Fault fault, boolean cutShort, int passMark) {
            boolean critical = Finding.anyCritical(result.findings());
            if (!critical && result.jobDone() && result.mark() >= passMark) {
                return new DrillMark(result.mark(), Verdict.PASSED, fault != null && !fault.isShownIn(result));
            }
            return new DrillMark(
                    result.mark(),
                    cutShort
                            ? Verdict.UNFINISHED
                            : critical ? Verdict.CRITICAL : result.jobDone() ? Verdict.BELOW_THE_MARK : Verdict.UNDONE,
                    false);
        }

        public String inWords() {
            return text("marks.drill." + verdict.key(), "mark", mark);
        }
    }

    static Marksheet of(Script script, Blueprint.PassMarks pass) {
        int asked = script.answers().size();
        int right = (int) script.answers().stream()
                .filter(answer -> answer.right() || answer.setAside())
                .count();
        Optional<Integer> viva = Ruling.standing(script.rulings(), Ruling.Kind.VIVA).stream()
                .reduce((earlier, later) -> later)
                .map(Integer::valueOf);
        return new Marksheet(
                right,
                asked,
                100 * right >= pass.questions() * asked,
                script.drills().stream()
                        .map(drill -> drill.result()
                                .map(result ->
                                        DrillMark.of(result, drill.task().fault(), drill.cutShort(), pass.drills()))
                                .orElse(new DrillMark(0, Verdict.NOT_WORKED, false)))
                        .toList(),
                viva.orElse(null),
                viva.map(mark -> mark >= pass.viva()).orElse(true),
                !Ruling.standing(script.rulings(), Ruling.Kind.ANNULMENT).isEmpty());
    }

    public boolean isPassed() {
        return !annulled
                && questionsPassed
                && vivaPassed
                && drills.stream().allMatch(drill -> drill.verdict() == Verdict.PASSED);
    }

    /** Whether an examiner should watch a replay before this pass is certified. */
    public boolean wantsALook() {
        return isPassed() && drills.stream().anyMatch(DrillMark::faultMissed);
    }

    public boolean isFailed() {
        return !annulled && !isPassed();
    }

    public String outcome() {
        return text(annulled ? "marks.annulled" : isPassed() ? "outcome.passed" : "outcome.failed");
    }

    /** Empty if there were none. The percentage is rounded down, so that a fail never shows as the pass mark. */
    public String questionsInWords() {
        return asked == 0
                ? ""
                : text("marks.questions", "right", right, "asked", asked, "percent", 100 * right / asked);
    }

    public String drillsInWords() {
        return drills.stream().map(DrillMark::inWords).collect(joining(", "));
    }

    public String vivaInWords() {
        return Objects.toString(viva, "");
    }

    /** The parts that there were, on one line. */
    public String inWords() {
        return Stream.of(
                        Map.entry("nav.questions", questionsInWords()),
                        Map.entry(drills.size() == 1 ? "drills.drill" : "nav.drills", drillsInWords()),
                        Map.entry("marks.viva", vivaInWords()))
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> text(part.getKey()) + " " + part.getValue())
                .collect(joining(" · "));
    }
}
