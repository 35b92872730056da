package in.lineclear.bank;

import in.lineclear.questions.Question;
import java.util.UUID;

/** A question as it stands. It is {@code outdated} if a release has changed a shipped question that the centre has edited, and {@code flagged} while it awaits review after a correction slip. */
public record Listed(
        UUID version,
        Question question,
        boolean reserved,
        boolean retired,
        boolean shipped,
        boolean outdated,
        boolean flagged) {}
