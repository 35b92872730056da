package in.lineclear.study;

import in.lineclear.bank.Listed;
import in.lineclear.bank.Versions;
import in.lineclear.people.Person;
import in.lineclear.questions.Question;
import in.lineclear.text.Digest;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Sets a round for somebody, and reads how it went. It checks no permission, and joins its caller's transaction. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class SetQuizzes {
    /** An answer that has been given. */
    public record Given(UUID quiz, Question question, boolean right, Instant at) {}

    private final EntityManager store;
    private final Versions versions;

    SetQuizzes(EntityManager store, Versions versions) {
        this.store = store;
        this.versions = versions;
    }

    /** The same seed draws the same questions, for as long as the bank stays the same. */
    public List<Listed> draw(Predicate<String> onClause, int count, String seed) {
        List<Listed> among = new ArrayList<>(versions.forStudy().stream()
                .filter(listed -> onClause.test(listed.question().clause()))
                .toList());
        NotAllowed.unless(among.size() >= count, "class.too-few-questions", "count", among.size());
        Collections.shuffle(among, Digest.random(seed));
        return among.stream()
                .limit(count)
                .sorted(Comparator.comparing(listed -> listed.question().difficulty()))
                .toList();
    }

    public Quiz begin(Person person, Quiz.Kind kind, String title, List<Listed> questions) {
        Quiz quiz = new Quiz(person, kind, title, questions.size());
        store.persist(quiz);
        IntStream.range(0, questions.size())
                .forEach(place -> store.persist(new QuizItem(quiz, place, questions.get(place))));
        return quiz;
    }

    public List<Given> answersTo(Collection<UUID> quizzes) {
        return store
                .createQuery(
                        "select quizId, versionId, correct, answeredAt from QuizItem where quizId in :quizzes and answeredAt is not null",
                        Object[].class)
                .setParameter("quizzes", quizzes)
                .getResultList()
                .stream()
                .map(row ->
                        new Given((UUID) row[0], versions.wording((UUID) row[1]), (Boolean) row[2], (Instant) row[3]))
                .toList();
    }

    public void release(Quiz quiz) {
        quiz.release();
    }

    /** Marks it as it stands, unless it is over. */
    public void finish(Quiz quiz) {
        store.flush();
        store.refresh(quiz, LockModeType.PESSIMISTIC_WRITE);
        if (!quiz.isOver()) {
            quiz.finish((int)
                    answersTo(List.of(quiz.id())).stream().filter(Given::right).count());
        }
    }
}
