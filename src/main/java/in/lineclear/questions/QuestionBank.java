package in.lineclear.questions;

import in.lineclear.content.ContentFiles;
import in.lineclear.content.YamlFile;
import in.lineclear.drill.Library;
import in.lineclear.rulebook.ClauseId;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.InputFault;
import in.lineclear.text.NotAllowed;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The topics and questions of the question-bank folder. */
public final class QuestionBank {
    public static final String FOLDER = "question-bank";

    private static final class Shipped {
        static final QuestionBank BANK =
                read(ContentFiles.shipped(FOLDER), Library.shipped().book(), path -> path, fault -> {
                    throw fault;
                });
    }

    private final Map<String, Topic> topics = new LinkedHashMap<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Map<String, Optional<Topic>> topicsByRule = new ConcurrentHashMap<>();

    private QuestionBank() {}

    public static QuestionBank shipped() {
        return Shipped.BANK;
    }

    /** Reports every faulty question, under the name that {@code naming} gives its file, and leaves it out. */
    public static QuestionBank read(
            ContentFiles files, Rulebook book, UnaryOperator<String> naming, Consumer<InputFault> report) {
        QuestionBank bank = new QuestionBank();
        files.texts().forEach((path, yaml) -> {
            try {
                bank.add(new YamlFile(naming.apply(path), "questions", yaml), book, report);
            } catch (InputFault fault) {
                report.accept(fault);
            }
        });
        return bank;
    }

    /** In the order in which they are best studied. */
    public List<Topic> topics() {
        return List.copyOf(topics.values());
    }

    public List<Question> questions() {
        return List.copyOf(questions.values());
    }

    public Optional<Question> question(String id) {
        return Optional.ofNullable(questions.get(id));
    }

    public Optional<Topic> topicOf(String clause) {
        return topicsByRule.computeIfAbsent(
                ClauseId.ruleOf(clause),
                rule -> topics.values().stream()
                        .filter(topic -> topic.claimTo(rule) > 0)
                        .max(Comparator.comparingInt(topic -> topic.claimTo(rule))));
    }

    /** Which clauses belong to a topic. */
    public Predicate<String> clausesOf(Topic topic) {
        return clause -> topicOf(clause).equals(Optional.of(topic));
    }

    private void add(YamlFile file, Rulebook book, Consumer<InputFault> report) {
        TopicFile read = file.as(TopicFile.class);
        Topic topic = new Topic(read.topic(), read.title(), read.rules());
        file.require(topics.putIfAbsent(topic.id(), topic) == null, "/topic", "fault.repeated", "value", topic.id());
        for (int i = 0; i < read.questions().size(); i++) {
            try {
                Question question = read.questions().get(i).toQuestion(book);
                NotAllowed.unless(
                        questions.putIfAbsent(question.id(), question) == null,
                        "fault.repeated",
                        "value",
                        question.id());
            } catch (NotAllowed unsound) {
                report.accept(file.fault("/questions/" + i, String.valueOf(unsound.getMessage())));
            }
        }
    }
}
