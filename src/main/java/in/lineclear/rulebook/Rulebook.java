package in.lineclear.rulebook;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.WhistleCode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Everything that the books say, as the content files give it. */
public record Rulebook(
        Map<String, Clause> clauses,
        Map<Figure, Integer> figures,
        Map<BellSignal, BellCode> bells,
        Map<WhistleSignal, Whistle> whistles,
        Map<Form, FormWording> forms,
        Map<Form, List<Field>> blanks,
        Commentary commentary,
        ClauseSearch search,
        Corrections corrections) {
    /** The numbered rules, without their paragraphs, in the order of the books. */
    public List<Clause> rules() {
        return clauses.values().stream()
                .filter(clause -> ClauseId.ruleOf(clause.id()).equals(clause.id()))
                .sorted(Comparator.comparing(Clause::id, ClauseId.BOOK_ORDER))
                .toList();
    }

    public Clause clause(String id) {
        return requireNonNull(clauses.get(id), id);
    }

    public int figure(Figure figure) {
        return requireNonNull(figures.get(figure));
    }

    public BellCode code(BellSignal signal) {
        return requireNonNull(bells.get(signal));
    }

    public WhistleCode whistle(WhistleSignal signal) {
        return requireNonNull(whistles.get(signal)).code();
    }

    public FormWording wording(Form form) {
        return requireNonNull(forms.get(form));
    }
}
