package in.lineclear.people;

import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.stereotype.Service;

/** The person behind the present request. Services ask this, so a role is checked afresh each time. */
@Service
public class SignedIn {
    private final EntityManager store;

    SignedIn(EntityManager store) {
        this.store = store;
    }

    public Optional<Person> find() {
        return Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
                .map(Authentication::getPrincipal)
                .filter(UserDetails.class::isInstance)
                .map(user -> store.find(Person.class, UUID.fromString(((UserDetails) user).getUsername())));
    }

    public Person person() {
        Person person = evenWithAFirstPassword();
        NotAllowed.unless(person.passwordState() == Person.PasswordState.OWN, "password.choose-first");
        return person;
    }

    Person evenWithAFirstPassword() {
        return find().orElseThrow(() -> new NotAllowed("page.sign-in-first"));
    }

    public Person as(Role... roles) {
        Person person = person();
        NotAllowed.unless(List.of(roles).contains(person.role()), "page.denied");
        return person;
    }

    /** Does something as that person, on this thread only. */
    public static <T> T acting(Person person, Supplier<T> work) {
        SecurityContext before = SecurityContextHolder.getContext();
        SecurityContextHolder.setContext(contextOf(person));
        try {
            return work.get();
        } finally {
            SecurityContextHolder.setContext(before);
        }
    }

    public static SecurityContext contextOf(Person person) {
        UserDetails user = detailsOf(person);
        return new SecurityContextImpl(
                UsernamePasswordAuthenticationToken.authenticated(user, null, user.getAuthorities()));
    }

    /** A session holds the person's id, which outlasts a correction of the employee number. */
    static UserDetails detailsOf(Person person) {
        return User.withUsername(person.id().toString())
                .password(person.passwordHash())
                .roles(person.role().name())
                .build();
    }
}
