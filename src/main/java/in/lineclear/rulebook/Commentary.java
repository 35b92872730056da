package in.lineclear.rulebook;

import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Map;

/** What helps a reader beside the summaries: each clause's figures, the notes on the texts, and the comparison pages. */
public record Commentary(Map<String, List<Fact>> facts, List<Note> notes, List<Comparison> comparisons) {
    /** A figure worth looking up. */
    public record Fact(String what, String is) {}

    /** Why a clause needs a note. */
    public enum Kind implements Keyed {
        CONFLICT,
        MISPRINT,
        RULING
    }

    /** What one text says. */
    public record Reading(String clause, String says) {}

    /** A place where the texts disagree, are misprinted or are unclear. */
    public record Note(Kind kind, String subject, List<Reading> readings, String taught) {}

    /** A page that sets side by side what people mix up. */
    public record Comparison(String id, String title, String summary, List<Table> tables) {}

    /** One table of a comparison. The tip may be empty. */
    public record Table(String title, List<String> columns, List<Row> rows, String tip) {}

    /** One case, with the clauses that govern it. */
    public record Row(List<String> cells, List<String> clauses) {}

    public List<Fact> factsOf(String clause) {
        return facts.getOrDefault(clause, List.of());
    }

    /** The notes on a clause, or on the rule or paragraph that it is part of. */
    public List<Note> notesOn(String clause) {
        return notes.stream()
                .filter(note -> note.readings().stream().anyMatch(reading -> ClauseId.covers(reading.clause(), clause)))
                .toList();
    }
}
