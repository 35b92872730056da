package in.lineclear.roster;

import static in.lineclear.text.Texts.text;

import java.util.List;

/**
 * A nomination, with what is needed to set it beside the others.
 *
 * @param sheet empty unless the list has several
 * @param number empty if it could not be read; a row that is left out may still have one
 */
record Entry(String sheet, String number, Nomination nomination) {
    Entry leftOut(String reason) {
        return new Entry(sheet, number, new Nomination(nomination.line(), null, nomination.opening(), List.of(reason)));
    }

    String place() {
        return text(sheet.isEmpty() ? "roster.line" : "roster.line-of-sheet", "line", nomination.line(), "name", sheet);
    }

    /** With several sheets, a row's number is not enough to find it. */
    Nomination located() {
        return new Nomination(
                nomination.line(),
                nomination.nominee(),
                nomination.opening(),
                nomination.remarks().stream()
                        .map(remark ->
                                sheet.isEmpty() ? remark : text("import.on-sheet", "name", sheet, "cause", remark))
                        .toList());
    }
}
