package in.lineclear.questions;

import in.lineclear.text.Digest;
import in.lineclear.text.Typed;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** One version of a question. Every text in it is plain, and the clause and the explanation may be empty. */
public record Question(
        String id,
        String clause,
        Difficulty difficulty,
        boolean situation,
        String text,
        @Nullable Picture picture,
        Key key,
        String explanation) {

    public QuestionType type() {
        return key.type();
    }

    /** The text, followed by the picture in words, for a place that cannot show it. */
    public String textWithPicture() {
        return picture == null ? text : text + "\n" + picture.inWords();
    }

    /** Everything that it says, its answers too. */
    public String allWords() {
        return String.join(" ", textWithPicture(), String.join(" ", key.inWords()), explanation);
    }

    /** The same for two questions that ask the same and have the same answers, in whatever order. */
    public String fingerprint() {
        return HexFormat.of().formatHex(Digest.of(Typed.folded(textWithPicture() + " | " + key.essence())));
    }

    /** An id for a question that came with none, or with one that is taken. */
    public String ownId() {
        return "q-" + fingerprint().substring(0, 12);
    }

    public Question withId(String other) {
        return new Question(other, clause, difficulty, situation, text, picture, key, explanation);
    }

    public Question withClause(String other) {
        return new Question(id, other, difficulty, situation, text, picture, key, explanation);
    }
}
