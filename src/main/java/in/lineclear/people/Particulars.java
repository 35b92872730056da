package in.lineclear.people;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the centre records about a person. The employee number is also the name with which they sign in. */
public record Particulars(
        String employeeNumber,
        String name,
        String fatherName,
        String designation,
        String station,
        String division,
        Role role) {
    public Particulars {
        employeeNumber =
                Typed.required(text("people.number"), employeeNumber, 40).toUpperCase(Locale.ROOT);
        NotAllowed.unless(employeeNumber.matches("[A-Z0-9][A-Z0-9./-]*"), "people.number-unreadable");
        name = Typed.required(text("people.name"), name, 120);
        designation = Typed.optional(text("people.designation"), designation, 80);
        station = Typed.optional(text("people.station"), station, 80);
        fatherName = Typed.optional(text("people.father"), fatherName, 120);
        division = Typed.optional(text("people.division"), division, 80);
    }

    public Particulars(String employeeNumber, String name, String designation, String station, Role role) {
        this(employeeNumber, name, "", designation, station, "", role);
    }

    /** The name with the number, which tells namesakes apart. */
    public String label() {
        return text("exam.person", "name", name, "number", employeeNumber);
    }

    /** The designation, station and division, as far as they are known. */
    public String posting() {
        return Stream.of(designation, station, division)
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    /** Whatever the case, and with or without the word "division". */
    public boolean isOf(String otherDivision) {
        return divisionKey(division).equals(divisionKey(otherDivision));
    }

    /** Each division once, in order, as it is first spelt. */
    public static List<String> divisionsOf(Stream<Particulars> people) {
        Map<String, String> divisions = new TreeMap<>();
        people.forEach(person -> divisions.putIfAbsent(divisionKey(person.division), person.division));
        return List.copyOf(divisions.values());
    }

    public static String divisionKey(String division) {
        return Typed.folded(division).replaceFirst(" (division|divn?\\.?|मंडल|मण्डल)$", "");
    }

    /** Each particular that differs from an earlier set, with both values. */
    public List<String> changesFrom(Particulars before) {
        Map<String, String> was = before.byLabel();
        return byLabel().entrySet().stream()
                .filter(now -> !now.getValue().equals(was.get(now.getKey())))
                .map(now -> text(
                        "people.change",
                        "label",
                        text(now.getKey()),
                        "from",
                        was.getOrDefault(now.getKey(), ""),
                        "to",
                        now.getValue()))
                .toList();
    }

    private Map<String, String> byLabel() {
        return new TreeMap<>(Map.of(
                "people.number",
                employeeNumber,
                "people.name",
                name,
                "people.father",
                fatherName,
                "people.designation",
                designation,
                "people.station",
                station,
                "people.division",
                division,
                "people.role",
                role.title()));
    }
}
