package in.lineclear.study;

import java.time.Instant;

/** One answer to a question, in whichever version. */
public record Answered(String question, boolean right, Instant at) {}
