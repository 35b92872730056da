package in.lineclear.roster;

import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A date as it was written, which may not exist. The day comes first unless the month is named or the year leads.
 *
 * @param byPosition whether only their order tells the day from the month
 */
record WrittenDate(int year, int month, int day, boolean byPosition) {
    private static final List<Pattern> MONTHS = List.of(
                    "jan(uary)?|जन(वरी)?",
                    "feb(ruary)?|फर(वरी)?",
                    "mar(ch)?|मार्च",
                    "apr(il)?|अप्र[ैे]ल?",
                    "may|मई",
                    "june?|जून",
                    "july?|जुल(ाई)?",
                    "aug(ust)?|अग(स्त)?",
                    "sep(t|tember)?|सित(ं|ंबर|म्बर)?",
                    "oct(ober)?|अक्[टत][ूु](बर)?",
                    "nov(ember)?|नव(ं|ंबर|म्बर)?",
                    "dec(ember)?|दिस(ं|ंबर|म्बर)?")
            .stream()
            .map(Pattern::compile)
            .toList();
    private static final Pattern TIME =
            Pattern.compile("(t|[ ,]+)\\d{1,2}(:\\d\\d(:\\d\\d([.,]\\d+)?)?|\\.\\d\\d\\.\\d\\d(?<=\\d{4} .{7,8}))"
                    + " ?([ap]\\.?m\\.?|hrs\\.?|बजे)? ?(z|ist|utc|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern WORD = Pattern.compile("\\d+|[\\p{L}\\p{M}]+");
    private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|of|valid|up|to|upto|till|until|तक|वैध"
            + "|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|(सोम|मंगल|बुध|गुरु|शुक्र|शनि|रवि)वार");
    private static final int LONGEST = 80;

    /** A year outside these hundred is a slip of the hand, and one of two figures is put within them. */
    private static final int FIRST_YEAR = 1970;

    private static final int LAST_YEAR = FIRST_YEAR + 99;

    /** Throws {@link NotAllowed} with the reason. */
    static LocalDate read(String cell) {
        unless(!cell.matches("\\d{5}([.,]\\d+)?"), "roster.date-count", cell);
        WrittenDate date =
                of(cell).orElseThrow(() -> new NotAllowed("roster.date-unreadable", "value", Typed.opening(cell)));
        unless(!date.hasMonthFirst(), "roster.date-month-first", cell);
        unless(date.exists(), "roster.date-impossible", cell);
        unless(date.year >= FIRST_YEAR && date.year <= LAST_YEAR, "roster.date-far-off", cell);
        return LocalDate.of(date.year, date.month, date.day);
    }

    static Optional<WrittenDate> of(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String date = TIME.matcher(Typed.folded(cell).replace("\u093C", ""))
                .replaceFirst("")
                .replaceFirst("^(\\d\\d)(0\\d|1[0-2])((?:19|20)\\d\\d)$", "$1-$2-$3")
                .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
        List<String> words = WORD.matcher(date)
                .results()
                .map(MatchResult::group)
                .filter(word -> !FILLER.matcher(word).matches())
                .toList();
        if (words.size() != 3) {
            return Optional.empty();
        }
        if (words.get(0).matches("\\d{4}")) {
            return of(words.get(0), words.get(1), words.get(2), false);
        }
        return named(words.get(0)) > 0
                ? of(words.get(2), words.get(0), words.get(1), false)
                : of(words.get(2), words.get(1), words.get(0), named(words.get(1)) == 0);
    }

    private static Optional<WrittenDate> of(String year, String month, String day, boolean byPosition) {
        int named = named(month);
        if (!year.matches("\\d\\d|\\d{4}") || !day.matches("\\d\\d?") || (named == 0 && !month.matches("\\d\\d?"))) {
            return Optional.empty();
        }
        int figures = Integer.parseInt(year);
        return Optional.of(new WrittenDate(
                year.length() == 2 ? FIRST_YEAR + Math.floorMod(figures - FIRST_YEAR, 100) : figures,
                named > 0 ? named : Integer.parseInt(month),
                Integer.parseInt(day),
                byPosition));
    }

    /** From 1 for January; 0 if the word is no month's name. */
    private static int named(String word) {
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> MONTHS.get(month - 1).matcher(word).matches())
                .findFirst()
                .orElse(0);
    }

    /** Whether it exists only with day and month changed over. */
    boolean hasMonthFirst() {
        return !exists() && couldBeAnother();
    }

    /** Whether it would be another date if the month came first. */
    boolean couldBeAnother() {
        return byPosition && day != month && new WrittenDate(year, /* month= */ day, /* day= */ month, true).exists();
    }

    boolean exists() {
        return month >= 1 && month <= MONTHS.size() && YearMonth.of(year, month).isValidDay(day);
    }

    private static void unless(boolean sound, String key, String cell) {
        Cells.unless(sound, key, Column.VALID_UNTIL, cell);
    }
}
