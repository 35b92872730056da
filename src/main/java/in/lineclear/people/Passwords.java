package in.lineclear.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import in.lineclear.text.NotAllowed;
import java.security.SecureRandom;
import java.util.stream.Stream;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Makes, checks and hashes passwords. */
public final class Passwords {
    public static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();
    public static final int SHORTEST = 10;

    /** The most that bcrypt reads. */
    private static final int LONGEST_BYTES = 72;

    private static final String UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789";
    private static final SecureRandom RANDOM = new SecureRandom();

    private Passwords() {}

    static String hash(String password) {
        NotAllowed.unless(password.length() >= SHORTEST, "password.short", "limit", SHORTEST);
        NotAllowed.unless(password.getBytes(UTF_8).length <= LONGEST_BYTES, "password.long", "limit", LONGEST_BYTES);
        return ENCODER.encode(password);
    }

    /** Groups of four random characters that are easy to read out. */
    public static String random(int groups) {
        return Stream.generate(() -> RANDOM.ints(4, 0, UNMISTAKABLE.length())
                        .mapToObj(i -> UNMISTAKABLE.substring(i, i + 1))
                        .collect(joining()))
                .limit(groups)
                .collect(joining("-"));
    }
}
