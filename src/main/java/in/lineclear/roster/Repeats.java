package in.lineclear.roster;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Settles the rows that share an employee number. If they differ, nothing in the file says which is right. */
final class Repeats {
    private static final int MOST_NAMED = 5;

    private Repeats() {}

    static List<Entry> settled(List<Entry> entries) {
        Map<String, List<Integer>> byNumber = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            byNumber.computeIfAbsent(entries.get(i).number(), number -> new ArrayList<>())
                    .add(i);
        }
        byNumber.remove("");
        List<Entry> settled = new ArrayList<>(entries);
        for (List<Integer> sharing : byNumber.values()) {
            Entry first = entries.get(sharing.get(0));
            boolean alike = sharing.stream()
                    .allMatch(i -> Objects.equals(
                            entries.get(i).nomination().nominee(),
                            first.nomination().nominee()));
            for (int i : sharing) {
                Entry entry = entries.get(i);
                // A row that is already left out keeps its own reason, which must be mended in any case.
                if (entry.nomination().nominee() != null && !alike) {
                    String others = others(entries, sharing, i);
                    settled.set(i, entry.leftOut(text("roster.conflict", "value", entry.number(), "others", others)));
                } else if (entry.nomination().nominee() != null && i != sharing.get(0)) {
                    settled.set(i, entry.leftOut(text("roster.repeated", "other", first.place())));
                }
            }
        }
        return settled;
    }

    private static String others(List<Entry> entries, List<Integer> sharing, int own) {
        String named = sharing.stream()
                .filter(i -> i != own)
                .limit(MOST_NAMED)
                .map(i -> entries.get(i).place())
                .collect(joining(", "));
        int more = sharing.size() - 1 - MOST_NAMED;
        return more > 0 ? text("roster.and-more", "others", named, "count", more) : named;
    }
}
