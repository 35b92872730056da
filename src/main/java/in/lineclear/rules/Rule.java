package in.lineclear.rules;

import in.lineclear.railway.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the book asks of a post. A check is judged on the spot. A duty arises on one occasion and
 * must be done before another, or before the turn of duty ends.
 */
public final class Rule {
    private final String id;
    private final String clause;
    private final Severity severity;
    Predicate<Moment> occasion = moment -> false;

    @Nullable
    Predicate<Moment> test;

    BiPredicate<Moment, Moment> done = (now, arose) -> false;
    BiPredicate<Moment, Moment> deadline = (now, arose) -> false;
    BiPredicate<Moment, Moment> lapse = (now, arose) -> false;
    Function<Moment, String> subject = Moment::trainId;
    List<String> causes = List.of();
    boolean earnsCredit = true;
    boolean isStep;
    boolean needsACriticalCause;
    boolean isAboutTheAuthority;
    Function<Moment, List<Field>> wrongParts = moment -> List.of();
    Part part = Part.NONE;
    private final List<Map.Entry<Predicate<Moment>, String>> otherClauses = new ArrayList<>();

    /** What a breach of the rule has to do with the work's coming to a stand. */
    enum Part {
        NONE,
        AWAITED,
        CAUSE,
        SIGN
    }

    private Rule(String id, String clause, Severity severity) {
        this.id = id;
        this.clause = clause;
        this.severity = severity;
    }

    static Rule critical(String id, String clause) {
        return new Rule(id, clause, Severity.CRITICAL);
    }

    static Rule major(String id, String clause) {
        return new Rule(id, clause, Severity.MAJOR);
    }

    static Rule minor(String id, String clause) {
        return new Rule(id, clause, Severity.MINOR);
    }

    /** A step towards the job. There may be other ways of doing the job, so it is not missed if the job is done. */
    static Rule step(String id, String clause) {
        Rule rule = major(id, clause);
        rule.isStep = true;
        return rule;
    }

    public String id() {
        return id;
    }

    public String clause() {
        return clause;
    }

    /** Its own clause, and those that say the same for other procedures. */
    public List<String> clauses() {
        return Stream.concat(Stream.of(clause), otherClauses.stream().map(Map.Entry::getValue))
                .toList();
    }

    String clauseAt(Moment moment) {
        return otherClauses.stream()
                .filter(other -> other.getKey().test(moment))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(clause);
    }

    /** Where the condition holds, it is another clause that asks for the same thing. */
    Rule citing(Predicate<Moment> condition, String other) {
        otherClauses.add(Map.entry(condition, other));
        return this;
    }

    /** The same, where a function names the clause that applies. */
    Rule citingWhichever(Function<Moment, Optional<String>> applies, String... others) {
        Stream.of(others)
                .forEach(other -> citing(moment -> applies.apply(moment).equals(Optional.of(other)), other));
        return this;
    }

    /** A check of what a paper or message says, whose finding names the wrong blanks. */
    Rule fillsIn(Function<Moment, Checklist> check) {
        wrongParts = check.andThen(Checklist::wrong);
        return require(moment -> wrongParts.apply(moment).isEmpty());
    }

    /** A breach means that the train has the wrong authority or none, so whatever else its papers lack is shown under it. */
    Rule wrongAuthority() {
        isAboutTheAuthority = true;
        return this;
    }

    /** A duty on which the other station waits. */
    Rule awaited() {
        part = Part.AWAITED;
        return this;
    }

    /** A mistake that can bring the work to a stand. */
    Rule halting() {
        part = Part.CAUSE;
        return this;
    }

    /** What somebody does who believes that the trains are further on than they are. */
    Rule outOfStep() {
        part = Part.SIGN;
        return this;
    }

    public Severity severity() {
        return severity;
    }

    Rule when(Predicate<Moment> when) {
        occasion = when;
        return this;
    }

    Rule provided(Predicate<Moment> condition) {
        occasion = occasion.and(condition);
        return this;
    }

    Rule require(Predicate<Moment> condition) {
        test = condition;
        return this;
    }

    /** A prohibition. Not doing what it forbids earns nothing. */
    Rule forbid(Predicate<Moment> condition) {
        earnsCredit = false;
        return require(condition.negate());
    }

    /** A duty that only a mistake can give rise to. */
    Rule earningNothing() {
        earnsCredit = false;
        return this;
    }

    /** Makes it a duty. The test sees the present moment and the one at which the duty arose. */
    Rule owe(BiPredicate<Moment, Moment> deed) {
        done = deed;
        return this;
    }

    Rule before(BiPredicate<Moment, Moment> tooLate) {
        deadline = tooLate;
        return this;
    }

    Rule unless(BiPredicate<Moment, Moment> noLongerOwed) {
        lapse = noLongerOwed;
        return this;
    }

    /** What makes two occasions the same one. By default it is the train concerned. */
    Rule per(Function<Moment, String> what) {
        subject = what;
        return this;
    }

    /** The rules whose breach leads to a breach of this one, which is then shown under it and not marked again. */
    Rule after(String... rules) {
        causes = Stream.concat(causes.stream(), Stream.of(rules)).toList();
        return this;
    }
}
