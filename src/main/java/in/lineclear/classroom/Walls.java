package in.lineclear.classroom;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.groupingBy;

import in.lineclear.rules.Severity;
import in.lineclear.study.Quiz;
import in.lineclear.study.SetQuizzes;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** How a whole class stands. It takes a few queries however many are at work, and runs no duty. */
@Service
@Transactional(readOnly = true)
public class Walls {
    public static final Duration STUCK_AFTER = Duration.ofMinutes(3);

    private final Classes classes;
    private final Assignments assignments;
    private final SetQuizzes quizzes;
    private final Attendance attendance;

    Walls(Classes classes, Assignments assignments, SetQuizzes quizzes, Attendance attendance) {
        this.classes = classes;
        this.assignments = assignments;
        this.quizzes = quizzes;
        this.attendance = attendance;
    }

    /** By name. With no assignment, they only show who has joined. */
    public List<Tile> tiles(UUID classId, Optional<UUID> assignment) {
        Classroom classroom = classes.taught(classId);
        List<Classwork> all =
                assignment.map(assignments::find).map(assignments::workOn).orElse(List.of());
        Map<UUID, Classwork> last = new HashMap<>();
        all.forEach(work -> last.put(work.person().id(), work));
        Map<UUID, List<SetQuizzes.Given>> answers =
                quizzes
                        .answersTo(last.values().stream()
                                .flatMap(work -> work.quiz().stream())
                                .map(Quiz::id)
                                .toList())
                        .stream()
                        .collect(groupingBy(SetQuizzes.Given::quiz));
        return classes.pupilsOf(classroom).stream()
                .map(pupil -> Optional.ofNullable(last.get(pupil.person().id()))
                        .map(work -> work.quiz().isPresent()
                                ? ofQuiz(pupil, work, answers.getOrDefault(work.id(), List.of()))
                                : ofDuty(pupil, work, all))
                        .orElseGet(() -> new Tile(
                                pupil.id(),
                                pupil.person().name(),
                                pupil.isPaused() ? Tile.Standing.PAUSED : Tile.Standing.NOT_BEGUN,
                                0,
                                0,
                                false,
                                Optional.empty(),
                                "")))
                .sorted(Comparator.comparing(Tile::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private Tile ofDuty(Pupil pupil, Classwork work, List<Classwork> all) {
        Tally tally = work.tally();
        String detail = tally.mistakes().stream()
                .map(Tally.Mistake::did)
                .reduce((earlier, later) -> later)
                .or(() -> all.stream()
                        .filter(other -> other.bench().equals(work.bench()) && !other.equals(work) && other.isOpen())
                        .map(other -> text("class.with", "name", other.person().name()))
                        .findFirst())
                .orElse("");
        return new Tile(
                pupil.id(),
                pupil.person().name(),
                standing(pupil, work, tally.held(), work.progressedAt()),
                work.isPassed() ? 100 : Math.min(95, 100 * tally.met() / Math.max(1, work.par())),
                tally.mistakes().size(),
                tally.mistakes().stream().anyMatch(mistake -> mistake.severity() == Severity.CRITICAL),
                work.mark(),
                detail);
    }

    private Tile ofQuiz(Pupil pupil, Classwork work, List<SetQuizzes.Given> answers) {
        Instant progressed = answers.stream()
                .map(SetQuizzes.Given::at)
                .filter(work.progressedAt()::isBefore)
                .max(Comparator.naturalOrder())
                .orElse(work.progressedAt());
        return new Tile(
                pupil.id(),
                pupil.person().name(),
                standing(pupil, work, false, progressed),
                100 * answers.size() / work.par(),
                (int) answers.stream().filter(given -> !given.right()).count(),
                false,
                work.mark(),
                text("wall.answered", "count", answers.size(), "all", work.par()));
    }

    private Tile.Standing standing(Pupil pupil, Classwork work, boolean held, Instant progressed) {
        if (!work.isOpen()) {
            return work.mark().isEmpty()
                    ? Tile.Standing.ENDED
                    : work.isPassed() ? Tile.Standing.PASSED : Tile.Standing.FAILED;
        }
        if (ClassDesks.isPaused(work, Optional.of(pupil))) {
            return Tile.Standing.PAUSED;
        }
        if (attendance.isAway(work)) {
            return Tile.Standing.AWAY;
        }
        if (pupil.hasHandUp()) {
            return Tile.Standing.HAND_UP;
        }
        if (held) {
            return Tile.Standing.HELD;
        }
        return progressed.plus(STUCK_AFTER).isBefore(Instant.now()) ? Tile.Standing.STUCK : Tile.Standing.WORKING;
    }
}
