package in.lineclear.attempt;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Keyed;

/** How much help a turn of duty gives. */
public enum Mode implements Keyed {
    WATCH,
    GUIDED,
    PRACTICE,
    EXAMINATION;

    public String title() {
        return text("mode." + key());
    }
}
