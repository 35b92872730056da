package in.lineclear.people.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.primary;
import static in.lineclear.page.Parts.tag;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import in.lineclear.page.Inputs;
import in.lineclear.page.Listing;
import in.lineclear.page.Prompt;
import in.lineclear.page.Sheet;
import in.lineclear.people.Particulars;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import jakarta.annotation.security.RolesAllowed;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The administrator's list of people. */
@Route(value = "people", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public final class PeopleView extends Sheet {
    private final People people;
    private final Listing<Person> list = new Listing<>(text("people.none"));
    private final TextField search = Inputs.search(text("people.search"), this::refresh);
    private final Div slip = new Div();

    PeopleView(People people) {
        this.people = people;
        begin(
                text("nav.people"),
                text("people.lead"),
                search,
                link("button", "import-staff", text("batch.import")),
                primary(text("people.add"), () -> edit(null)));
        list.words(text("people.name"), 4, Person::name);
        list.words(text("people.number"), 2, person -> person.particulars().employeeNumber());
        list.words(text("people.role"), 2, person -> person.role().title());
        list.words(text("people.designation"), 3, person -> person.particulars().designation());
        list.words(text("people.station"), 2, person -> person.particulars().station());
        list.words(text("people.division"), 2, person -> person.particulars().division());
        list.part(
                "",
                6,
                person -> div(
                        "row",
                        button(text("people.edit"), () -> edit(person)),
                        button(text("password.new"), () -> reset(person))));
        add(slip, list);
        refresh();
    }

    private void refresh() {
        String sought = search.getValue().strip().toLowerCase(Locale.ROOT);
        list.show(people.all().stream()
                .filter(person -> (person.name() + " " + person.particulars().employeeNumber())
                        .toLowerCase(Locale.ROOT)
                        .contains(sought))
                .toList());
    }

    private void edit(@Nullable Person person) {
        TextField name = new TextField(text("people.name"));
        name.setHelperText(text("people.name-help"));
        TextField number = new TextField(text("people.number"));
        number.setHelperText(text("people.number-help"));
        TextField designation = new TextField(text("people.designation"));
        TextField station = new TextField(text("people.station"));
        TextField father = new TextField(text("people.father"));
        TextField division = new TextField(text("people.division"));
        division.setHelperText(text("people.division-help"));
        RadioButtonGroup<Role> role = new RadioButtonGroup<>(text("people.role"), Role.values());
        role.setItemLabelGenerator(Role::title);
        role.setValue(person == null ? Role.TRAINEE : person.role());
        if (person != null) {
            name.setValue(person.name());
            number.setValue(person.particulars().employeeNumber());
            designation.setValue(person.particulars().designation());
            station.setValue(person.particulars().station());
            father.setValue(person.particulars().fatherName());
            division.setValue(person.particulars().division());
        }
        Prompt.open(
                text(person == null ? "people.add" : "people.edit"),
                text("page.save"),
                () -> {
                    Particulars particulars = new Particulars(
                            number.getValue(),
                            name.getValue(),
                            father.getValue(),
                            designation.getValue(),
                            station.getValue(),
                            division.getValue(),
                            role.getValue());
                    if (person == null) {
                        showPassword(particulars, people.add(particulars));
                    } else {
                        people.correct(person.id(), particulars);
                    }
                    refresh();
                },
                div("pair", name, number, father, designation, station, division),
                role);
    }

    private void reset(Person person) {
        Prompt.open(
                text("password.new"),
                text("people.reset"),
                () -> showPassword(person.particulars(), people.resetPassword(person.id())),
                para("", text("people.reset-warning", "name", person.name())));
    }

    private void showPassword(Particulars of, String password) {
        slip.removeAll();
        slip.add(div(
                "card note right",
                para("", text("people.slip", "name", of.name(), "number", of.employeeNumber())),
                tag("code", "password", password)));
    }
}
