package in.lineclear.codes;

import in.lineclear.text.NotAllowed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks one meaning of each code, in shuffled order. One that is missed comes back until it is answered. */
public final class Round {
    /** Long enough that a missed code must be remembered, and not merely echoed. */
    private static final int ASKED_BETWEEN = 3;

    /** {@code options} are offered when the code is heard. */
    public record Question(Meaning meaning, List<Meaning> options, boolean missedBefore) {}

    /** {@code given} is the code that was beaten out, or that of the meaning that was chosen. */
    public record Verdict(Meaning asked, String given, boolean right) {}

    private final CodeTable table;
    private final Random random;
    private final List<Question> waiting = new ArrayList<>();
    private final Set<Meaning> missed = new LinkedHashSet<>();
    private @Nullable Verdict verdict;

    public Round(CodeTable table, Random random) {
        this.table = table;
        this.random = random;
        for (String code : table.codes()) {
            List<Meaning> meanings = table.meaningsOf(code);
            waiting.add(ask(meanings.get(random.nextInt(meanings.size()))));
        }
        Collections.shuffle(waiting, random);
    }

    /** Empty while a verdict stands, and when the round is over. */
    public Optional<Question> question() {
        return verdict == null ? waiting.stream().findFirst() : Optional.empty();
    }

    /** The verdict on the last answer, until {@link #next}. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** Answers with a meaning. Does nothing unless a question is open. */
    public void name(Meaning chosen) {
        question()
                .map(Question::meaning)
                .ifPresent(asked -> judge(new Verdict(asked, chosen.code(), table.allows(chosen, asked.code()))));
    }

    /** Answers with a code. Does nothing unless a question is open. What is not a code is refused, and costs nothing. */
    public void beat(String code) {
        NotAllowed.unless(table.instrument().canSound(code), "codes.not-a-code");
        question()
                .map(Question::meaning)
                .ifPresent(asked -> judge(new Verdict(asked, code, table.allows(asked, code))));
    }

    public void next() {
        verdict = null;
    }

    public int size() {
        return table.codes().size();
    }

    /** How many codes have been answered rightly, at whatever try. */
    public int done() {
        return size() - waiting.size();
    }

    public int toComeBack() {
        return (int) waiting.stream().filter(Question::missedBefore).count();
    }

    /** How many codes were answered rightly at the first try. */
    public int score() {
        return done() - (missed.size() - toComeBack());
    }

    public List<Meaning> missed() {
        return List.copyOf(missed);
    }

    private void judge(Verdict judged) {
        verdict = judged;
        waiting.remove(0);
        if (!judged.right()) {
            missed.add(judged.asked());
            waiting.add(Math.min(ASKED_BETWEEN, waiting.size()), ask(judged.asked()));
        }
    }

    private Question ask(Meaning meaning) {
        return new Question(meaning, Confusions.optionsFor(meaning, table, random), missed.contains(meaning));
    }
}
