package in.lineclear.rulebook;

import in.lineclear.text.Keyed;

/** A number that a clause fixes. Its value is in the content files, so that a correction slip needs no new code. */
public enum Figure implements Keyed {
    OPENING_KMPH,
    OPENING_RESTRICTED_KMPH,
    FOLLOWING_MINUTES,
    FOLLOWING_KMPH,
    FOLLOWING_RESTRICTED_KMPH,
    BELL_REPEAT_SECONDS,
    FIRST_TRAIN_KMPH,
    DOUBLE_LINE_KMPH,
    DOUBLE_LINE_RESTRICTED_KMPH,
    DOUBLE_LINE_MINUTES,
    RUN_ON_MINUTES,
    RELIEF_KMPH,
    RELIEF_RESTRICTED_KMPH,
    FROM_SITE_MINUTES,
    FROM_SITE_KMPH
}
