package in.lineclear.classroom;

import in.lineclear.attempt.Attempts;
import in.lineclear.text.NotAllowed;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The question that is on each class's projector, and the room's answers. Nothing of it is stored, and no answer has a name. */
@Service
public class Polls {
    /** What a trainee sees. The right answer is not in it. */
    public record Ballot(UUID poll, List<String> choices, Optional<Integer> own) {}

    private record Poll(UUID id, List<String> choices, Map<UUID, Integer> votes) {}

    private final Classes classes;
    private final Attempts attempts;
    private final Map<UUID, Poll> open = new ConcurrentHashMap<>();

    Polls(Classes classes, Attempts attempts) {
        this.classes = classes;
        this.attempts = attempts;
    }

    public void ask(UUID classId, List<String> choices) {
        open.put(classes.taught(classId).id(), new Poll(UUID.randomUUID(), choices, new ConcurrentHashMap<>()));
    }

    /** How many have given each answer. Empty if nothing is being asked. */
    public List<Integer> counts(UUID classId) {
        Poll poll = open.get(classes.taught(classId).id());
        return poll == null
                ? List.of()
                : IntStream.range(0, poll.choices().size())
                        .mapToObj(choice -> Collections.frequency(poll.votes().values(), choice))
                        .toList();
    }

    public void close(UUID classId) {
        open.remove(classes.taught(classId).id());
    }

    public Optional<Ballot> ballot() {
        return mine().findFirst()
                .map(poll -> new Ballot(
                        poll.id(),
                        poll.choices(),
                        Optional.ofNullable(poll.votes().get(attempts.student().id()))));
    }

    /** An answer can be changed until the poll closes. */
    public void vote(UUID id, int choice) {
        Poll poll =
                mine().filter(any -> any.id().equals(id)).findFirst().orElseThrow(() -> new NotAllowed("poll.closed"));
        NotAllowed.unless(choice >= 0 && choice < poll.choices().size(), "poll.closed");
        poll.votes().put(attempts.student().id(), choice);
    }

    private Stream<Poll> mine() {
        return open.isEmpty()
                ? Stream.empty()
                : classes.joined().stream()
                        .flatMap(place ->
                                Stream.ofNullable(open.get(place.classroom().id())));
    }
}
