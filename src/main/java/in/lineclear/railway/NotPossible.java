package in.lineclear.railway;

/** Ends the deciding of an action that cannot happen. It never leaves this package. */
final class NotPossible extends RuntimeException {
    private final Refusal why;

    NotPossible(Refusal why) {
        super(why.key(), null, false, false);
        this.why = why;
    }

    static void unless(boolean possible, Refusal why) {
        if (!possible) {
            throw new NotPossible(why);
        }
    }

    Refusal why() {
        return why;
    }
}
