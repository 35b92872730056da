package in.lineclear.rulebook;

import static java.util.Objects.requireNonNull;

import in.lineclear.content.YamlFile;
import in.lineclear.rulebook.Commentary.Comparison;
import in.lineclear.rulebook.Commentary.Fact;
import in.lineclear.rulebook.Commentary.Kind;
import in.lineclear.rulebook.Commentary.Note;
import in.lineclear.rulebook.Commentary.Reading;
import in.lineclear.rulebook.Commentary.Row;
import in.lineclear.rulebook.Commentary.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gathers the commentary from the files of the notes and comparisons folders, once the books have been read. */
public final class CommentaryFiles {
    record Notes(Kind kind, List<Written> notes) {}

    record Written(String subject, List<Reading> readings, String taught) {}

    private final Set<String> clauses;
    private final Map<String, String> values = new TreeMap<>();
    private final Map<String, List<Fact>> facts = new HashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final Map<String, Comparison> comparisons = new LinkedHashMap<>();

    CommentaryFiles(Set<String> clauses) {
        this.clauses = clauses;
    }

    /** Takes a clause's facts, and its named figures and codes, which any note or comparison may then use. */
    void addClause(String id, List<Fact> own, Map<String, String> named) {
        facts.put(id, own);
        values.putAll(named);
    }

    public void addNotes(YamlFile file) {
        Notes read = file.as(Notes.class);
        for (int i = 0; i < read.notes().size(); i++) {
            Written note = read.notes().get(i);
            String at = "/notes/" + i;
            List<Reading> readings = note.readings().stream()
                    .map(reading ->
                            new Reading(known(file, at, reading.clause()), fill(file, at, reading.says(), values)))
                    .toList();
            notes.add(new Note(read.kind(), note.subject(), readings, fill(file, at, note.taught(), values)));
        }
    }

    public void addComparison(YamlFile file) {
        Comparison read = file.as(Comparison.class);
        file.require(!comparisons.containsKey(read.id()), "/id", "fault.repeated", "value", read.id());
        List<Table> tables = new ArrayList<>();
        for (Table table : read.tables()) {
            String place = "/tables/" + tables.size();
            List<Row> rows = new ArrayList<>();
            for (Row row : table.rows()) {
                String at = place + "/rows/" + rows.size();
                file.require(
                        row.cells().size() == table.columns().size(),
                        at,
                        "fault.cells",
                        "count",
                        table.columns().size());
                rows.add(new Row(
                        row.cells().stream()
                                .map(cell -> fill(file, at, cell, values))
                                .toList(),
                        row.clauses().stream()
                                .map(clause -> known(file, at, clause))
                                .toList()));
            }
            tables.add(new Table(
                    fill(file, place, table.title(), values),
                    table.columns(),
                    rows,
                    fill(file, place + "/tip", table.tip(), values)));
        }
        comparisons.put(
                read.id(),
                new Comparison(read.id(), read.title(), fill(file, "/summary", read.summary(), values), tables));
    }

    Commentary commentary() {
        return new Commentary(Map.copyOf(facts), List.copyOf(notes), List.copyOf(comparisons.values()));
    }

    /** Puts each value in place of its name in braces. */
    static String fill(YamlFile file, String at, String words, Map<String, String> named) {
        return FormWording.BLANK.matcher(words.strip()).replaceAll(match -> {
            file.requireKnown(named.keySet(), match.group(1), at);
            return requireNonNull(named.get(match.group(1)));
        });
    }

    private String known(YamlFile file, String at, String clause) {
        file.require(clauses.contains(clause), at, "fault.unknown-clause", "value", clause);
        return clause;
    }
}
