package in.lineclear.blueprint;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.groupingBy;

import in.lineclear.bank.Listed;
import in.lineclear.questions.Difficulty;
import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.text.NotAllowed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Deals papers that differ but weigh the same: each has the blueprint's number of questions of every topic and difficulty. */
public final class Dealer {
    /** A sitting draws on this many times the questions of one paper, so that each is answered often enough to be judged. */
    private static final int POOL = 3;

    private static final int TRIES_FOR_A_NEW_PAPER = 50;

    private record Cell(String topic, Difficulty difficulty) {}

    private final Map<Cell, List<Listed>> bank;

    public Dealer(List<Listed> questions) {
        bank = questions.stream()
                .collect(groupingBy(listed ->
                        new Cell(topicOf(listed.question()), listed.question().difficulty())));
    }

    /** The topic is empty for questions that cite no clause. */
    public int available(String topic, Difficulty difficulty) {
        return bank.getOrDefault(new Cell(topic, difficulty), List.of()).size();
    }

    public static String topicOf(Question question) {
        return QuestionBank.shipped().topicOf(question.clause()).map(Topic::id).orElse("");
    }

    public static String titleOf(String topic) {
        return QuestionBank.shipped().topics().stream()
                .filter(any -> any.id().equals(topic))
                .map(Topic::title)
                .findFirst()
                .orElse(text("blueprint.no-topic"));
    }

    void requireEnoughFor(Blueprint blueprint) {
        for (Blueprint.Ask ask : blueprint.questions()) {
            int there = available(ask.topic(), ask.difficulty());
            NotAllowed.unless(
                    ask.count() <= there,
                    "blueprint.too-few",
                    "topic",
                    titleOf(ask.topic()),
                    "difficulty",
                    ask.difficulty().title(),
                    "count",
                    ask.count(),
                    "there",
                    there);
        }
    }

    /** Two papers hold the same questions only if the bank is too small to avoid it. Each is in an order of its own. */
    public List<List<Listed>> papers(Blueprint blueprint, int candidates, Random chance) {
        requireEnoughFor(blueprint);
        Set<Set<Listed>> dealt = new HashSet<>();
        List<List<Listed>> pools = blueprint.questions().stream()
                .map(ask -> poolFor(ask, blueprint.questionCount(), chance))
                .toList();
        List<List<Listed>> papers = new ArrayList<>();
        while (papers.size() < candidates) {
            List<Listed> paper = new ArrayList<>();
            int tries = 0;
            do {
                paper.clear();
                for (int i = 0; i < pools.size(); i++) {
                    paper.addAll(some(pools.get(i), blueprint.questions().get(i).count(), chance));
                }
            } while (!dealt.add(Set.copyOf(paper)) && ++tries < TRIES_FOR_A_NEW_PAPER);
            papers.add(some(paper, paper.size(), chance));
        }
        return papers;
    }

    /** A short paper draws on the whole bank, since a pool would give too few different ones. */
    private List<Listed> poolFor(Blueprint.Ask ask, int paperLength, Random chance) {
        List<Listed> all = bank.getOrDefault(new Cell(ask.topic(), ask.difficulty()), List.of());
        return paperLength < 10 ? all : some(all, Math.min(all.size(), POOL * ask.count()), chance);
    }

    private static List<Listed> some(List<Listed> all, int count, Random chance) {
        List<Listed> order = new ArrayList<>(all);
        Collections.shuffle(order, chance);
        return order.subList(0, count);
    }
}
