package in.lineclear.questions;

import in.lineclear.rulebook.ClauseId;
import java.util.List;

/** A subject of study. A General Rule among its {@code rules} brings its Subsidiary Rules, unless another topic names them. */
public record Topic(String id, String title, List<String> rules) {
    /** How exactly the topic names a clause: 0 if not at all. */
    int claimTo(String clause) {
        String place = ClauseId.place(clause);
        return rules.stream()
                .map(ClauseId::place)
                .filter(place::startsWith)
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
