package in.lineclear.roster;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Row.Kind;
import in.lineclear.text.Typed;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An employee number is text, and a spreadsheet harms it by taking it for a number. What it has lost is never made up. */
record EmployeeNumber(String value, List<String> remarks) {
    private static final Pattern ALLOWED = Pattern.compile("[A-Z0-9][A-Z0-9./-]*");

    /** It needs a point or a sign, because 508E1234603 is somebody's number. */
    private static final Pattern SCIENTIFIC = Pattern.compile("(?i)\\d+([.,]\\d+ ?E[+-]?| ?E\\+)\\d{1,3}|\\dE-\\d\\d");

    /** Shown as a quantity, with commas or empty decimals. Every digit is still there. */
    private static final Pattern QUANTITY = Pattern.compile("(\\d+|\\d{1,3}(?:,\\d{2,3}){0,6},\\d{3})([.,]00?)?");

    /** What 5.08123E+10 becomes when it is opened and saved again. */
    private static final Pattern ROUNDED = Pattern.compile("[1-9]\\d{5,}0{5}");

    private static final int LENGTH = 11;
    private static final int OLDER_LENGTH = 8;
    private static final int DIGITS_A_SPREADSHEET_KEEPS = 15;

    /** Throws {@link in.lineclear.text.NotAllowed} with the reason. */
    static EmployeeNumber read(String cell, Kind kind) {
        unless(!Cells.saysNothing(cell), "roster.missing", cell);
        Cells.requireIntact(cell, Column.NUMBER);
        requireUnconverted(cell, kind, Column.NUMBER);
        String written = Typed.folded(cell).toUpperCase(Locale.ROOT).replaceFirst("^'", "");
        Matcher quantity = QUANTITY.matcher(written);
        String value = quantity.matches() ? quantity.group(1).replace(",", "") : written;
        boolean rounded = ROUNDED.matcher(value).matches();
        unless(kind != Kind.NUMBER || !(rounded || value.contains(".")), "roster.digits-lost", cell);
        unless(value.length() <= Column.NUMBER.longest, "roster.too-long", cell);
        unless(ALLOWED.matcher(value).matches(), "roster.number-unreadable", cell);
        if (rounded) {
            return doubted(value, "roster.maybe-rounded");
        }
        if (mayHaveLostZeros(value, kind == Kind.NUMBER || !value.equals(written))) {
            return doubted(value, "roster.maybe-zeros");
        }
        return value.chars().anyMatch(Character::isDigit)
                ? new EmployeeNumber(value, List.of())
                : doubted(value, "roster.no-figures");
    }

    /** A certificate's number comes to the same harm. */
    static void requireUnconverted(String cell, Kind kind, Column column) {
        Cells.unless(kind != Kind.DATE, "roster.became-date", column, cell);
        Cells.unless(
                !SCIENTIFIC.matcher(cell).matches()
                        && (kind != Kind.NUMBER || cell.replaceFirst("^0+", "").length() <= DIGITS_A_SPREADSHEET_KEEPS),
                "roster.digits-lost",
                column,
                cell);
    }

    /** CSV does not tell whether it has been through a spreadsheet, so there only a number a little short is doubted. */
    private static boolean mayHaveLostZeros(String value, boolean heldAsNumber) {
        return value.matches("[1-9]\\d*")
                && value.length() < LENGTH
                && value.length() != OLDER_LENGTH
                && (heldAsNumber || value.length() >= OLDER_LENGTH - 1);
    }

    private static EmployeeNumber doubted(String value, String key) {
        return new EmployeeNumber(value, List.of(text(key, "value", value)));
    }

    private static void unless(boolean sound, String key, String cell) {
        Cells.unless(sound, key, Column.NUMBER, cell);
    }
}
