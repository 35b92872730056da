package in.lineclear.attempt.desk;

import org.jspecify.annotations.Nullable;

/** The place for one value of a draft. */
interface Fillable {
    /** Lights the control to use next and shows what belongs in it. Null puts the light out. */
    void want(@Nullable String value);

    /** Only what is typed can be unreadable. */
    default void markUnreadable(boolean unreadable) {}
}
