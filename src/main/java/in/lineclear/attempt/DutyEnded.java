package in.lineclear.attempt;

import java.util.UUID;

/** Announced once an attempt's end is safely stored. */
public record DutyEnded(UUID attempt) {}
