package in.lineclear.people;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.Locale;

/** What the centre records about a person. The employee number is also the name with which they sign in. */
public record Particulars(String employeeNumber, String name, String designation, String station, Role role) {
    public Particulars {
        employeeNumber =
                Typed.required(text("people.number"), employeeNumber, 40).toUpperCase(Locale.ROOT);
        NotAllowed.unless(employeeNumber.matches("[A-Z0-9][A-Z0-9./-]*"), "people.number-unreadable");
        name = Typed.required(text("people.name"), name, 120);
        designation = Typed.optional(text("people.designation"), designation, 80);
        station = Typed.optional(text("people.station"), station, 80);
    }
}
