package in.lineclear.rulebook;

import in.lineclear.text.Keyed;

/** A number that a clause fixes. Its value is in the content files, so that a correction slip needs no new code. */
public enum Figure implements Keyed {
    OPENING_KMPH,
    OPENING_RESTRICTED_KMPH,
    FOLLOWING_MINUTES,
    FOLLOWING_KMPH,
    FOLLOWING_RESTRICTED_KMPH,
    BELL_REPEAT_SECONDS
}
