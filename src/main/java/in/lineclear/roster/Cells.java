package in.lineclear.roster;

import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What clerks and spreadsheets put in a cell besides its value. */
final class Cells {
    /** The two ways of making a spreadsheet keep a number as text: ="0041" and '0041. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"|['‘’`](\\p{Nd}[^'’]*)['’]?");

    private static final Pattern NOTHING = Pattern.compile("[-_. ]*|-*(nil+|n\\.? ?/? ?a\\.?|none|null"
            + "|not (applicable|available|issued|held)|शून्य|निरंक|नहीं|कोई नहीं|लागू नहीं|उपलब्ध नहीं)\\.?-*");
    private static final Pattern DITTO = Pattern.compile("[- ]*(do\\.?|ditto|\"|''|,,|〃|वही|तदैव|यथोपरि)[- ]*");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#{2,})|=.+");

    /** Saving as ANSI leaves a question mark for each letter. UTF-8 opened as ANSI begins each with "à¤" or the like. */
    private static final Pattern LOST_LETTERS = Pattern.compile("\\?\\?|\\uFFFD|à[¤-µ]");

    private Cells() {}

    static String plain(String cell) {
        String even = Typed.evened(cell);
        Matcher kept = KEPT_AS_TEXT.matcher(even);
        return kept.matches() ? kept.group(kept.group(1) == null ? 2 : 1).strip() : even;
    }

    static boolean saysNothing(String cell) {
        return NOTHING.matcher(Typed.folded(cell)).matches();
    }

    static boolean isDitto(String cell) {
        return DITTO.matcher(Typed.folded(cell)).matches();
    }

    static boolean hasLostLetters(String cell) {
        return LOST_LETTERS.matcher(cell).find();
    }

    static void requireIntact(String cell, Column column) {
        unless(!ERROR.matcher(cell).matches(), "roster.error-cell", column, cell);
        unless(!hasLostLetters(cell), "roster.lost-letters", column, cell);
    }

    /** Turns the row down, with a message that may name the column and quote the cell. */
    static void unless(boolean sound, String key, Column column, String cell) {
        if (!sound) {
            throw new NotAllowed(key, "column", column.label(), "value", Typed.opening(cell), "limit", column.longest);
        }
    }
}
