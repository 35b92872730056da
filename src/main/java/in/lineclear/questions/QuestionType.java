package in.lineclear.questions;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Keyed;

/** How a question is answered. */
public enum QuestionType implements Keyed {
    CHOICE,
    MULTIPLE,
    TRUE_FALSE,
    NUMBER,
    SHORT,
    MATCHING,
    ORDER;

    public String title() {
        return text("question-type." + key());
    }
}
