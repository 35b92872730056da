package in.lineclear.rules;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the book asks of a Station Master. A check is judged on the spot. A duty arises on one occasion and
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

    public String id() {
        return id;
    }

    public String clause() {
        return clause;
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

    /** A step towards the job. There may be other ways of doing the job, so it is not missed if the job is done. */
    Rule onlyIfTheJobIsUndone() {
        isStep = true;
        return this;
    }

    /** What makes two occasions the same one. By default it is the train concerned. */
    Rule per(Function<Moment, String> what) {
        subject = what;
        return this;
    }

    /** The rules whose breach leads to a breach of this one, which is then shown under it and not marked again. */
    Rule after(String... rules) {
        causes = List.of(rules);
        return this;
    }
}
