package in.lineclear.blueprint;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.drill.Drill;
import in.lineclear.print.Type;
import in.lineclear.questions.Difficulty;
import in.lineclear.rules.Result;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Texts;
import in.lineclear.text.Typed;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an examination asks and what a pass is worth. The subject is printed on the certificate. If it {@code renews}, that
 * certificate stands in the register as the holder's competency certificate. With no minutes there is no time limit.
 */
public record Blueprint(
        String subject,
        String subjectHindi,
        boolean renews,
        int minutes,
        int validMonths,
        PassMarks passMarks,
        List<Ask> questions,
        List<Task> drills) {
    /** GR 14.04 gives a certificate of competency three years. */
    public static final int USUAL_MONTHS = 36;

    private static final int MOST_MINUTES = 600;
    private static final int MOST_MONTHS = 120;
    private static final int MOST_QUESTIONS = 200;
    private static final int MOST_DRILLS = 8;

    /** In per cent. Each drill must reach its pass mark by itself. */
    public record PassMarks(int questions, int drills, int viva) {
        public static final PassMarks USUAL = new PassMarks(Result.PASS_MARK, Result.PASS_MARK, Result.PASS_MARK);

        public String inWords() {
            return text("review.pass-marks", "questions", questions, "drills", drills, "viva", viva);
        }
    }

    /** So many questions of one topic and difficulty. */
    public record Ask(String topic, Difficulty difficulty, int count) {}

    /** One duty. With no fault any duty of the drill will do, and with no drill the fault's own drills are drawn from. */
    public record Task(@Nullable Fault fault, String drill) {}

    public static Blueprint ofOneDrill(Drill drill, int minutes) {
        return new Blueprint(
                drill.title(),
                "",
                false,
                minutes,
                USUAL_MONTHS,
                PassMarks.USUAL,
                List.of(),
                List.of(new Task(null, drill.id())));
    }

    public int questionCount() {
        return questions.stream().mapToInt(Ask::count).sum();
    }

    /** The same for two blueprints of which one is a retake of the other. */
    public String series() {
        return renews ? "" : Typed.folded(subject);
    }

    /** Validity counts from the examination, so a late issue adds none. */
    public LocalDate validUntil(LocalDate examined) {
        LocalDate anniversary = examined.plusMonths(validMonths);
        return anniversary.getDayOfMonth() == examined.getDayOfMonth() ? anniversary.minusDays(1) : anniversary;
    }

    /** Its size, which tells a candidate nothing of what is in it. */
    public String outline() {
        return Stream.of(
                        questions.isEmpty() ? "" : Texts.counted("blueprint.questions-count", questionCount()),
                        drills.isEmpty() ? "" : Texts.counted("blueprint.drills-count", drills.size()),
                        minutes == 0 ? "" : Texts.counted("blueprint.minutes-count", minutes))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    /** With its words evened out. Refuses a figure that is out of range. */
    Blueprint tidied() {
        Blueprint tidy = new Blueprint(
                Typed.required(text("blueprint.subject"), subject, 120),
                Typed.optional(text("blueprint.subject-hindi"), subjectHindi, 120),
                renews,
                minutes,
                validMonths,
                passMarks,
                questions.stream().filter(ask -> ask.count() > 0).toList(),
                drills);
        Type.requirePrintable(tidy.subject + tidy.subjectHindi);
        within("blueprint.minutes", minutes, 1, MOST_MINUTES);
        within("blueprint.months", validMonths, 1, renews ? USUAL_MONTHS : MOST_MONTHS);
        within("blueprint.pass-questions", passMarks.questions(), 1, 100);
        within("blueprint.pass-drills", passMarks.drills(), 1, 100);
        within("blueprint.pass-viva", passMarks.viva(), 1, 100);
        within("nav.questions", tidy.questionCount(), 0, MOST_QUESTIONS);
        within("nav.drills", drills.size(), 0, MOST_DRILLS);
        NotAllowed.unless(tidy.questionCount() + drills.size() > 0, "blueprint.empty");
        NotAllowed.unless(!renews || !drills.isEmpty(), "blueprint.renews-without-drill");
        return tidy;
    }

    private static void within(String label, int value, int least, int most) {
        Typed.within(text(label), value, least, most);
    }
}
