package in.lineclear.codes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Wrong options that a listener could really fall for: the meanings of the codes that sound most like the right one. */
final class Confusions {
    private static final int WRONG_OPTIONS = 3;

    private Confusions() {}

    /** The right meaning among wrong ones, shuffled. No other option is a meaning that its code may have. */
    static List<Meaning> optionsFor(Meaning right, CodeTable table, Random random) {
        Instrument instrument = table.instrument();
        String heard = instrument.strokes(right.code());
        List<Meaning> wrong = new ArrayList<>(table.meanings());
        wrong.removeIf(meaning -> table.allows(meaning, right.code()));
        Collections.shuffle(wrong, random);
        wrong.sort(Comparator.comparingInt(meaning -> distance(heard, instrument.strokes(meaning.code()))));

        List<Meaning> options = new ArrayList<>(List.of(right));
        for (Meaning meaning : wrong) {
            if (options.size() <= WRONG_OPTIONS && options.stream().noneMatch(taken -> repeats(taken, meaning))) {
                options.add(meaning);
            }
        }
        Collections.shuffle(options, random);
        return List.copyOf(options);
    }

    private static boolean repeats(Meaning one, Meaning other) {
        return one.code().equals(other.code()) || one.words().equalsIgnoreCase(other.words());
    }

    /** Counting the surplus as well as the edits brings the same blasts in another order as near as one blast more. */
    private static int distance(String one, String other) {
        return edits(one, other) + surplus(one, other);
    }

    private static int surplus(String one, String other) {
        return (one + other)
                .chars()
                .distinct()
                .map(stroke -> Math.abs(count(stroke, one) - count(stroke, other)))
                .sum();
    }

    private static int count(int stroke, String strokes) {
        return (int) strokes.chars().filter(any -> any == stroke).count();
    }

    /** The Levenshtein distance. */
    private static int edits(String one, String other) {
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                } else {
                    int changed = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                    cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                }
            }
        }
        return cost[one.length()][other.length()];
    }
}
