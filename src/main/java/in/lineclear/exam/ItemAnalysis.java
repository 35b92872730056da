package in.lineclear.exam;

import static java.util.stream.Collectors.groupingBy;

import in.lineclear.questions.Question;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** How hard each question of a sitting proved, and how well it told stronger candidates from weaker. */
public final class ItemAnalysis {
    public static final int FEWEST_TO_JUDGE = 5;

    /**
     * The discrimination is the correlation between getting this question right and the share right of the rest of the
     * paper. There is none with too few answers, or where either is the same for everybody.
     */
    public record Item(
            UUID version,
            Question question,
            boolean setAside,
            int asked,
            int right,
            int blank,
            Optional<Double> discrimination,
            List<String> commonestMistake) {
        public int percentRight() {
            return Math.round(100f * right / asked);
        }
    }

    private record Response(Script.Answered answer, double rest) {}

    private ItemAnalysis() {}

    /** The hardest first. Answers count as the key marked them. */
    public static List<Item> of(List<List<Script.Answered>> papers) {
        Map<UUID, List<Response>> responses = new LinkedHashMap<>();
        for (List<Script.Answered> paper : papers) {
            long total = paper.stream().filter(Script.Answered::right).count();
            paper.forEach(answer -> responses
                    .computeIfAbsent(answer.version(), any -> new ArrayList<>())
                    .add(new Response(answer, (total - (answer.right() ? 1.0 : 0)) / Math.max(1, paper.size() - 1))));
        }
        return responses.values().stream()
                .map(ItemAnalysis::item)
                .sorted(Comparator.comparingInt(Item::percentRight))
                .toList();
    }

    private static Item item(List<Response> responses) {
        List<Script.Answered> answers = responses.stream().map(Response::answer).toList();
        Script.Answered first = answers.get(0);
        List<String> mistake = answers.stream()
                .filter(answer -> !answer.right() && !answer.given().isEmpty())
                .collect(groupingBy(Script.Answered::given, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(List.of());
        return new Item(
                first.version(),
                first.question(),
                first.setAside(),
                answers.size(),
                (int) answers.stream().filter(Script.Answered::right).count(),
                (int) answers.stream()
                        .filter(answer -> answer.given().isEmpty())
                        .count(),
                correlation(responses),
                mistake);
    }

    private static Optional<Double> correlation(List<Response> responses) {
        double share =
                responses.stream().filter(response -> response.answer().right()).count() / (double) responses.size();
        double mean = responses.stream().mapToDouble(Response::rest).average().orElse(0);
        double together = 0;
        double spread = 0;
        for (Response response : responses) {
            together += ((response.answer().right() ? 1 : 0) - share) * (response.rest() - mean);
            spread += Math.pow(response.rest() - mean, 2);
        }
        double scale = Math.sqrt(spread * responses.size() * share * (1 - share));
        return responses.size() < FEWEST_TO_JUDGE || scale < 1e-9 ? Optional.empty() : Optional.of(together / scale);
    }
}
