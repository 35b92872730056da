package in.lineclear.study;

import in.lineclear.questions.Topic;
import in.lineclear.text.Keyed;

/** How well a topic is known, from the latest answer to each of its questions and the latest showing of each of its rules. */
public record Mastery(Topic topic, Share answers, int questions, Share rules, Share drills) {
    /** So many different questions must be answered before the answers can count in full. */
    public static final int ENOUGH_QUESTIONS = 20;

    private static final int FAIR = 50;
    private static final int STRONG = 80;

    /** So many good out of so many. */
    public record Share(int good, int of) {
        double or(double whenNone) {
            return of == 0 ? whenNone : (double) good / of;
        }
    }

    /** The words for a score. */
    public enum Level implements Keyed {
        NOT_BEGUN,
        LEARNING,
        FAIR,
        STRONG
    }

    /** From 0 to 100. Drills make half of it where the topic has any. Where it has none, a broken rule still lowers it. */
    public int score() {
        double known = new Share(answers.good(), Math.max(answers.of(), Math.min(questions, ENOUGH_QUESTIONS))).or(1);
        return (int)
                Math.round(100 * (drills.of() == 0 ? known * rules.or(1) : (known + drills.or(0) * rules.or(1)) / 2));
    }

    public Level level() {
        if (answers.of() == 0 && drills.good() == 0 && rules.good() == rules.of()) {
            return Level.NOT_BEGUN;
        }
        return score() >= STRONG ? Level.STRONG : score() >= FAIR ? Level.FAIR : Level.LEARNING;
    }
}
