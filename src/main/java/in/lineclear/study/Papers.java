package in.lineclear.study;

import in.lineclear.bank.Listed;
import in.lineclear.questions.Difficulty;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses the questions for a round. */
public final class Papers {
    public static final int ROUND = 10;
    public static final int MOCK_QUESTIONS = 40;
    public static final int MOCK_MINUTES = 45;

    private Papers() {}

    /** New questions first, from the easiest; then those last missed; then those not seen for longest. */
    static List<Listed> practice(List<Listed> among, Progress progress, Random chance) {
        return shuffled(among, chance).stream()
                .sorted(Comparator.comparing((Listed listed) -> progress.latestAnswer(listed)
                                .map(answer -> answer.right() ? 2 : 1)
                                .orElse(0))
                        .thenComparing(listed ->
                                progress.latestAnswer(listed).map(Answered::at).orElse(Instant.MIN))
                        .thenComparing(listed -> listed.question().difficulty() == Difficulty.HARD))
                .limit(ROUND)
                .sorted(Comparator.comparing(listed -> listed.question().difficulty()))
                .toList();
    }

    /** Taken at even steps through the bank, so that each topic has its share. */
    static List<Listed> mock(List<Listed> among, Random chance) {
        List<Listed> byTopic = shuffled(among, chance).stream()
                .sorted(Comparator.comparing(listed -> QuestionBank.shipped()
                        .topicOf(listed.question().clause())
                        .map(Topic::id)
                        .orElse("")))
                .toList();
        int count = Math.min(MOCK_QUESTIONS, byTopic.size());
        int offset = chance.nextInt(Math.max(1, byTopic.size()));
        return shuffled(
                IntStream.range(0, count)
                        .mapToObj(i -> byTopic.get((i * byTopic.size() + offset) / count))
                        .toList(),
                chance);
    }

    private static List<Listed> shuffled(List<Listed> all, Random chance) {
        List<Listed> order = new ArrayList<>(all);
        Collections.shuffle(order, chance);
        return order;
    }
}
