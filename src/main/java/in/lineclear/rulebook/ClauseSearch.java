package in.lineclear.rulebook;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import in.lineclear.text.Typed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds clauses by their words, their number or a form's number. */
public final class ClauseSearch {
    private static final Pattern NUMBER = Pattern.compile(
            "(?:rule |para )?(?:(g\\.? ?r|s\\.? ?r|b\\.? ?w\\.? ?m|s\\.? ?c)[. -]*)?(\\d{1,4}(?: ?[./ -] ?\\d{1,4}){0,2})\\.?(.*)");
    private static final int LONGEST_SEARCH = 200;
    private static final int IN_THE_TITLE = 6;

    private record Indexed(Clause clause, List<String> title, List<String> all, List<String> heading) {}

    private final Map<String, Clause> clauses;
    private final Commentary commentary;
    private final List<Indexed> index = new ArrayList<>();
    private final Set<String> vocabulary = new HashSet<>();

    ClauseSearch(Map<String, Clause> clauses, Commentary commentary) {
        this.clauses = clauses;
        this.commentary = commentary;
    }

    /** Most runs never search, so the index is made at the first search. */
    private synchronized void prepare() {
        if (index.isEmpty()) {
            clauses.values().stream()
                    .sorted(Comparator.comparing(Clause::id, ClauseId.BOOK_ORDER))
                    .forEach(clause -> index.add(new Indexed(
                            clause,
                            Terms.of(clause.title()),
                            Terms.of(clause.title() + ". " + clause.summary()
                                    + commentary.factsOf(clause.id()).stream()
                                            .map(fact -> " " + fact.what() + " " + fact.is())
                                            .collect(joining())),
                            Terms.of(clauses.getOrDefault(ClauseId.ruleOf(clause.id()), clause)
                                    .title()))));
            index.forEach(entry -> vocabulary.addAll(entry.all()));
        }
    }

    /** The best first. */
    public List<Clause> find(String typed) {
        prepare();
        String sought = Typed.folded(typed.substring(0, Math.min(typed.length(), LONGEST_SEARCH)));
        List<Clause> numbered = byNumber(sought);
        return numbered.isEmpty() ? byWords(Terms.of(sought)) : numbered;
    }

    private List<Clause> byNumber(String sought) {
        Matcher number = NUMBER.matcher(sought);
        if (!number.matches() || (number.group(1) == null && number.group(2).matches("\\d+|\\d-\\d"))) {
            return List.of();
        }
        String book =
                Objects.toString(number.group(1), "").replaceAll("\\W", "").toUpperCase(Locale.ROOT);
        String place = ClauseId.place("GR " + number.group(2).replaceAll("\\D+", "."));
        List<String> paragraph = partsOf(number.group(3));
        List<Clause> rule = index.stream()
                .map(Indexed::clause)
                .filter(clause ->
                        ClauseId.place(clause.id()).replaceFirst("^\\D+", "").startsWith(place))
                .filter(clause -> book.isEmpty()
                        || clause.id().startsWith(book)
                        || (book.endsWith("R") && clause.id().matches("[GS]R .*")))
                .sorted(Comparator.comparing(clause -> !clause.id().startsWith(book)))
                .toList();
        // A paragraph with no entry of its own is found in the one that holds it.
        for (int depth = paragraph.size(); depth > 0; depth--) {
            List<String> wanted = paragraph.subList(0, depth);
            List<Clause> within = rule.stream()
                    .filter(clause -> Collections.indexOfSubList(
                                    partsOf(clause.id()
                                            .substring(
                                                    ClauseId.ruleOf(clause.id()).length())),
                                    wanted)
                            == 0)
                    .toList();
            if (!within.isEmpty()) {
                return within;
            }
        }
        return number.group(1) != null || number.group(2).matches(".*[./].*") || paragraph.isEmpty() ? rule : List.of();
    }

    private static List<String> partsOf(String paragraph) {
        return Stream.of(paragraph.toLowerCase(Locale.ROOT).split("[^a-z\\d]+|(?<=\\d)(?=[a-z])", -1))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private List<Clause> byWords(List<String> terms) {
        List<Set<String>> wanted = terms.stream().map(this::standingFor).toList();
        Map<Clause, Integer> scores = new LinkedHashMap<>();
        for (Indexed entry : index) {
            boolean holdsAll = wanted.stream()
                    .allMatch(any ->
                            !Collections.disjoint(any, entry.all()) || !Collections.disjoint(any, entry.heading()));
            if (holdsAll && wanted.stream().anyMatch(any -> !Collections.disjoint(any, entry.all()))) {
                scores.put(
                        entry.clause(),
                        score(entry, wanted) + (Collections.indexOfSubList(entry.all(), terms) < 0 ? 0 : IN_THE_TITLE));
            }
        }
        return scores.keySet().stream()
                .sorted(Comparator.comparing((Clause clause) -> scores.getOrDefault(clause, 0))
                        .reversed())
                .toList();
    }

    private static int score(Indexed entry, List<Set<String>> wanted) {
        return wanted.stream()
                .mapToInt(any -> (Collections.disjoint(any, entry.title()) ? 0 : IN_THE_TITLE)
                        + (Collections.disjoint(any, entry.heading()) ? 0 : 2)
                        + (int) entry.all().stream()
                                .filter(any::contains)
                                .limit(3)
                                .count())
                .sum();
    }

    /** The book's terms that a typed one may mean. A slip is allowed for only when nothing else fits. */
    private Set<String> standingFor(String sought) {
        Set<String> fitting =
                vocabulary.stream().filter(term -> Terms.matches(sought, term)).collect(toSet());
        return fitting.isEmpty()
                ? vocabulary.stream()
                        .filter(term -> Terms.isOneSlipFrom(sought, term))
                        .collect(toSet())
                : fitting;
    }
}
