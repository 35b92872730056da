package in.lineclear.attempt.panel;

/** How much of the railway the panel shows. */
enum Sight {
    /** An examination: the post's own yard and approaches. */
    OWN_YARD,
    /** The whole line, but only those obstructions, failures and restrictions of which the post has been told. */
    AS_TOLD,
    /** A replay. */
    EVERYTHING
}
