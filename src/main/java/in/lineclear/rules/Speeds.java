package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ISSUES;

import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Speed;
import in.lineclear.rulebook.Figure;
import java.util.function.Predicate;

/** The two limits of a Caution Order: one for a clear view and a lower one for any other time. */
final class Speeds {
    private Speeds() {}

    /** Whether neither blank holds more than its limit. */
    static boolean isWithin(Moment m, Fields fields, Figure clear, Figure restricted) {
        return fields.speed(Field.SPEED).map(Speed::kmph).orElse(0.0)
                        <= m.book().figure(clear)
                && fields.speed(Field.RESTRICTED_SPEED).map(Speed::kmph).orElse(0.0)
                        <= m.book().figure(restricted);
    }

    /** The view may be obstructed on any run, so the crew always needs the lower limit. It may be on any of its papers. */
    static boolean bindTheCrew(Moment m, Figure clear, Figure restricted) {
        return m.papers().stream().allMatch(paper -> isWithin(m, paper.fields(), clear, restricted))
                && withoutAView(m) <= m.book().figure(restricted);
    }

    /** A paper is checked as it is handed over, and all of them together as the train leaves. */
    static Predicate<Moment> keepTo(Figure clear, Figure restricted) {
        return m -> ISSUES.test(m) ? isWithin(m, m.fields(), clear, restricted) : bindTheCrew(m, clear, restricted);
    }

    /** The speed for a clear day binds at other times only if the paper gives no other. */
    static double withoutAView(Moment m) {
        return least(m, Field.RESTRICTED_SPEED, Field.SPEED);
    }

    static double withAView(Moment m) {
        return least(m, Field.SPEED, Field.RESTRICTED_SPEED);
    }

    private static double least(Moment m, Field applies, Field otherwise) {
        return m.papers().stream()
                .map(Paper::fields)
                .flatMap(fields -> fields.speed(applies).or(() -> fields.speed(otherwise)).stream())
                .mapToDouble(Speed::kmph)
                .min()
                .orElse(Double.MAX_VALUE);
    }
}
