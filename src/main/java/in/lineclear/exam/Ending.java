package in.lineclear.exam;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Keyed;

/** How a candidate's sitting came to an end. */
public enum Ending implements Keyed {
    HANDED_IN,
    TIME_UP,
    STOPPED,
    ABSENT;

    public String title() {
        return text("exam.ending." + key());
    }
}
