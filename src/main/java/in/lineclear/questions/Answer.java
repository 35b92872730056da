package in.lineclear.questions;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Typed;
import java.util.List;

/** What somebody has answered. */
public final class Answer {
    private static final int LONGEST_PART = 1000;

    private Answer() {}

    /** With its spacing evened out. One that says nothing has no parts. */
    public static List<String> tidied(List<String> given) {
        List<String> parts = given.stream()
                .map(part -> Typed.optional(text("answer.yours"), part, LONGEST_PART))
                .toList();
        return parts.stream().allMatch(String::isEmpty) ? List.of() : parts;
    }
}
