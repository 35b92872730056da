package in.lineclear.text;

/** A request that is turned down. Its message is for the person who made it. */
public class NotAllowed extends RuntimeException {
    public NotAllowed(String key, Object... namesAndValues) {
        super(Texts.text(key, namesAndValues));
    }

    public static void unless(boolean allowed, String key, Object... namesAndValues) {
        if (!allowed) {
            throw new NotAllowed(key, namesAndValues);
        }
    }
}
