package in.lineclear.rules;

import in.lineclear.railway.Event;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The rules for one kind of post, sorted once by the kinds of event that can bring them into play. */
final class Watchers {
    private record Key(List<Rule> rules, boolean onTheGround) {}

    private static final Map<Key, Watchers> SORTED = new ConcurrentHashMap<>();

    private final List<Rule> rules;
    private final Map<Class<? extends Event>, List<Rule>> byKind = new ConcurrentHashMap<>();

    private Watchers(Key key) {
        rules = key.rules().stream()
                .filter(rule -> RuleModel.isForTheGround(rule) == key.onTheGround())
                .toList();
    }

    static Watchers among(List<Rule> rules, boolean onTheGround) {
        return SORTED.computeIfAbsent(new Key(rules, onTheGround), Watchers::new);
    }

    List<Rule> of(Event event) {
        return byKind.computeIfAbsent(
                event.getClass(),
                kind -> rules.stream()
                        .filter(rule -> Occasion.mayHold(rule.occasion, kind))
                        .toList());
    }
}
