package in.lineclear.records.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.page.Parts.pressed;
import static in.lineclear.page.Parts.span;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import in.lineclear.page.Inputs;
import in.lineclear.page.Listing;
import in.lineclear.page.Parts;
import in.lineclear.page.Sheet;
import in.lineclear.people.Particulars;
import in.lineclear.people.Role;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.Shell;
import in.lineclear.records.Competency;
import in.lineclear.records.CompetencyRegister;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Spreadsheet;
import in.lineclear.text.Typed;
import jakarta.annotation.security.RolesAllowed;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The competency register, by division and station, with what is due and overdue. */
@Route(value = "register", layout = Shell.class)
@RolesAllowed({"EXAMINER", "DIVISIONAL_OFFICE"})
public final class RegisterView extends Sheet {
    private final LocalDate today = IndianTime.dateOf(Instant.now());
    private final List<Competency> all;
    private final Select<String> division;
    private final Select<String> station =
            Inputs.filter(text("people.station"), text("competency.all-stations"), List.of());
    private final TextField search = Inputs.search(text("people.search"), this::refresh);
    private final Div states = div("row gap");
    private final Div chart = new Div();
    private final Listing<Competency> list = new Listing<>(text("people.none"));
    private Optional<Competency.State> state = Optional.empty();

    RegisterView(CompetencyRegister register, SignedIn signedIn) {
        all = register.lines();
        division = Inputs.filter(
                text("people.division"),
                text("competency.all-divisions"),
                Particulars.divisionsOf(all.stream().map(Competency::holder)));
        division.setVisible(signedIn.person().role() == Role.EXAMINER);
        division.addValueChangeListener(change -> offerStations());
        station.addValueChangeListener(change -> refresh());
        begin(
                text("competency.title"),
                text("competency.lead", "date", IndianTime.day(today), "days", Competency.DUE_DAYS) + " "
                        + signedIn.person().reach(),
                Parts.download(
                        "button",
                        text("competency.xlsx"),
                        "competency-register.xlsx",
                        Spreadsheet.XLSX,
                        () -> Competency.sheetOf(chosen(), today).xlsx()),
                Parts.download(
                        "button",
                        text("competency.csv"),
                        "competency-register.csv",
                        "text/csv",
                        () -> Competency.sheetOf(chosen(), today).csv()));
        list.words(text("people.division"), 2, line -> line.holder().division());
        list.words(text("people.station"), 2, line -> line.holder().station());
        list.words(text("people.name"), 6, line -> line.holder().label());
        list.words(text("people.designation"), 2, line -> line.holder().designation());
        list.words(text("blueprint.subject"), 5, Competency::subject);
        list.part(
                text("certificate.column"), 3, line -> div("", para("", line.number()), para("muted", line.source())));
        list.day(text("certificate.valid-until"), Competency::validUntil);
        list.part(
                text("certificate.standing"),
                2,
                line -> span(
                        "badge "
                                + switch (line.stateOn(today)) {
                                    case OVERDUE -> "critical";
                                    case DUE -> "major";
                                    case VALID -> "right";
                                    case NONE -> "plain";
                                },
                        line.stateOn(today).title()));
        add(div("card row", states, division, station, search), chart, list);
        offerStations();
    }

    private void offerStations() {
        Map<String, String> stations = new TreeMap<>();
        inDivision()
                .map(line -> line.holder().station())
                .filter(name -> !name.isEmpty())
                .forEach(name -> stations.putIfAbsent(Typed.folded(name), name));
        station.setItems(stations.values());
        refresh();
    }

    private Stream<Competency> inDivision() {
        return all.stream()
                .filter(line ->
                        division.getOptionalValue().map(line.holder()::isOf).orElse(true));
    }

    private List<Competency> inPlace() {
        return inDivision()
                .filter(line -> station.getOptionalValue()
                                .map(name -> Typed.folded(name)
                                        .equals(Typed.folded(line.holder().station())))
                                .orElse(true)
                        && Typed.folded(line.holder().label()).contains(Typed.folded(search.getValue())))
                .toList();
    }

    /** A list of one state begins with the earliest last day. */
    private List<Competency> chosen() {
        return state.map(wanted -> inPlace().stream()
                        .filter(line -> line.stateOn(today) == wanted)
                        .sorted(Comparator.comparing(line -> line.validUntil().orElse(today)))
                        .toList())
                .orElseGet(this::inPlace);
    }

    private void refresh() {
        List<Competency> lines = inPlace();
        states.removeAll();
        states.add(stateButton(text("competency.all"), lines.size(), Optional.empty()));
        for (Competency.State any : Competency.State.values()) {
            states.add(stateButton(
                    any.title(),
                    lines.stream().filter(line -> line.stateOn(today) == any).count(),
                    Optional.of(any)));
        }
        chart.removeAll();
        chart.add(new DueChart(lines, today));
        list.show(chosen());
    }

    private NativeButton stateButton(String title, long count, Optional<Competency.State> shown) {
        return pressed(
                button(title + " (" + count + ")", () -> {
                    state = shown;
                    refresh();
                }),
                state.equals(shown));
    }
}
