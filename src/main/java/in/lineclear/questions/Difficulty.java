package in.lineclear.questions;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Keyed;

/** How hard the writer judges a question to be. */
public enum Difficulty implements Keyed {
    EASY,
    MEDIUM,
    HARD;

    public String title() {
        return text("difficulty." + key());
    }
}
