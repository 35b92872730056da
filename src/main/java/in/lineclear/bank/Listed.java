package in.lineclear.bank;

import in.lineclear.questions.Question;
import java.util.UUID;

/** A question as it stands. It is {@code outdated} if a release has changed a shipped question that the centre has edited. */
public record Listed(
        UUID version, Question question, boolean reserved, boolean retired, boolean shipped, boolean outdated) {}
