package in.lineclear.server;

import static in.lineclear.text.Texts.text;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.lineclear.people.Person;
import in.lineclear.people.SignedIn;
import in.lineclear.text.NotAllowed;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asks a service for something, as a page would. */
final class Requests {
    private Requests() {}

    static <T> T as(Person person, Supplier<T> work) {
        return SignedIn.acting(person, work);
    }

    static void refused(ThrowingCallable request, String key) {
        assertThatThrownBy(request).isInstanceOf(NotAllowed.class).hasMessage(text(key));
    }

    static void by(Person person, Runnable work) {
        as(person, () -> {
            work.run();
            return true;
        });
    }
}
