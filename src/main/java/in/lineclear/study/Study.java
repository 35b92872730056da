package in.lineclear.study;

import static in.lineclear.text.Texts.text;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Lessons;
import in.lineclear.attempt.Libraries;
import in.lineclear.bank.Listed;
import in.lineclear.bank.Versions;
import in.lineclear.people.Person;
import in.lineclear.questions.Answer;
import in.lineclear.questions.Key;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** One's own rounds of questions. Each answer is stored before it is shown as right or wrong. */
@Service
@Transactional
public class Study {
    private final EntityManager store;
    private final Attempts attempts;
    private final Versions versions;
    private final Lessons lessons;
    private final Libraries libraries;
    private final SetQuizzes quizzes;
    private final Random chance = new Random();

    Study(
            EntityManager store,
            Attempts attempts,
            Versions versions,
            Lessons lessons,
            Libraries libraries,
            SetQuizzes quizzes) {
        this.quizzes = quizzes;
        this.store = store;
        this.attempts = attempts;
        this.versions = versions;
        this.lessons = lessons;
        this.libraries = libraries;
    }

    public Progress progress() {
        history();
        List<Answered> answers = store.createQuery("""
                select new in.lineclear.study.Answered(i.questionId, i.correct, i.answeredAt) from QuizItem i, Quiz q
                where q.id = i.quizId and q.personId = :me and i.answeredAt is not null and (q.kind <> MOCK or q.finishedAt is not null) and not q.withheld
                order by i.answeredAt""", Answered.class)
                .setParameter("me", attempts.student().id())
                .getResultList();
        return new Progress(libraries.current(), versions.forStudy(), answers, lessons.mine());
    }

    public long count(Predicate<String> onClause) {
        attempts.student();
        return versions.forStudy().stream()
                .filter(listed -> onClause.test(listed.question().clause()))
                .count();
    }

    /** The questions on the clauses that fit. */
    public Quiz practise(String title, Predicate<String> onClause) {
        Progress progress = progress();
        return begin(Quiz.Kind.PRACTICE, title, Papers.practice(progress.questions(onClause), progress, chance));
    }

    public Quiz review() {
        Instant now = Instant.now();
        return begin(
                Quiz.Kind.REVIEW,
                text("quiz.review"),
                progress().questionsDue(now).stream().limit(Papers.ROUND).toList());
    }

    /** One that is under way is carried on. */
    public Quiz mock() {
        return history().stream()
                .filter(quiz -> quiz.kind() == Quiz.Kind.MOCK && !quiz.isOver())
                .findFirst()
                .orElseGet(() -> begin(Quiz.Kind.MOCK, text("quiz.mock"), Papers.mock(versions.forStudy(), chance)));
    }

    /** Newest first. A mock examination whose time is up is marked as it stands. */
    public List<Quiz> history() {
        List<Quiz> all = store.createQuery("from Quiz where personId = :me order by startedAt desc", Quiz.class)
                .setParameter("me", attempts.student().id())
                .getResultList();
        all.stream().filter(Quiz::isOutOfTime).forEach(quiz -> own(quiz.id()));
        return all;
    }

    public Round open(UUID id) {
        return round(own(id));
    }

    /** In a mock examination an answer may be changed or taken back. Elsewhere the first stands. */
    public Round answer(UUID id, int place, List<String> given) {
        Quiz quiz = own(id);
        List<QuizItem> items = itemsOf(quiz);
        QuizItem item = items.get(place);
        boolean mock = quiz.kind().isSealed();
        if (!quiz.isOver() && (mock || item.given().isEmpty())) {
            Key key = versions.wording(item.versionId()).key();
            List<String> answer = Answer.tidied(given);
            if (!mock) {
                key.requireReadable(answer);
            }
            item.answer(answer, key);
            if (!mock && items.stream().noneMatch(any -> any.given().isEmpty())) {
                end(quiz);
            }
        }
        return round(quiz);
    }

    public Round finish(UUID id) {
        Quiz quiz = own(id);
        end(quiz);
        return round(quiz);
    }

    private Quiz begin(Quiz.Kind kind, String title, List<Listed> questions) {
        NotAllowed.unless(!questions.isEmpty(), "quiz.no-questions");
        return quizzes.begin(attempts.student(), kind, title, questions);
    }

    private Quiz own(UUID id) {
        Person person = attempts.student();
        Quiz quiz = store.find(Quiz.class, id);
        NotAllowed.unless(quiz != null && quiz.belongsTo(person), "page.not-found");
        store.flush();
        store.refresh(quiz, LockModeType.PESSIMISTIC_WRITE);
        if (quiz.isOutOfTime()) {
            end(quiz);
        }
        return quiz;
    }

    private void end(Quiz quiz) {
        if (!quiz.isOver()) {
            quiz.finish((int) itemsOf(quiz).stream().filter(QuizItem::isCorrect).count());
        }
    }

    private Round round(Quiz quiz) {
        boolean told = (quiz.isOver() && !quiz.isWithheld()) || !quiz.kind().isSealed();
        return new Round(
                quiz,
                itemsOf(quiz).stream()
                        .map(item -> new Round.Asked(
                                versions.wording(item.versionId()), item.given(), told && item.isCorrect()))
                        .toList());
    }

    private List<QuizItem> itemsOf(Quiz quiz) {
        return store.createQuery("from QuizItem where quizId = :id order by place", QuizItem.class)
                .setParameter("id", quiz.id())
                .getResultList();
    }
}
