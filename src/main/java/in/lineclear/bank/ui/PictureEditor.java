package in.lineclear.bank.ui;

import static in.lineclear.bank.ui.Rows.pick;
import static in.lineclear.page.Parts.div;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.bank.ui.Rows.Line;
import in.lineclear.questions.Picture;
import in.lineclear.questions.Picture.Car;
import in.lineclear.questions.Picture.Distance;
import in.lineclear.questions.Picture.Mark;
import in.lineclear.questions.Picture.Sign;
import in.lineclear.questions.Picture.Thing;
import in.lineclear.questions.Picture.Vehicle;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.Typed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields for a question's picture: none, a section, or a train's formation. */
final class PictureEditor extends Div {
    private static final String NONE = "none";
    private static final String FORMATION = "formation";
    private static final int LONGEST_LABEL = 24;

    private final Select<String> kind;
    private final TextField stations = new TextField(text("bank.stations"));
    private final Select<String> falls;
    private final Rows<Mark> marks;
    private final Rows<Distance> spans;
    private final Rows<Car> cars;

    PictureEditor(@Nullable Picture given) {
        Picture picture = given == null ? new Picture(NONE, List.of(), "", List.of(), List.of(), List.of()) : given;
        kind = choice(
                "bank.picture",
                picture.formation().isEmpty() ? picture.line() : FORMATION,
                NONE,
                "single",
                "double",
                FORMATION);
        falls = choice("bank.falls", picture.falls(), "", "left", "right");
        stations.setValue(picture.stations().isEmpty() ? "X, Y" : String.join(", ", picture.stations()));
        marks = new Rows<>(
                text("bank.add-mark"),
                picture.marks(),
                new Mark(Thing.TRAIN, 50, "", "", ""),
                (mark, number) -> mark(mark));
        spans = new Rows<>(
                text("bank.add-span"), picture.spans(), new Distance(25, 50, ""), (span, number) -> distance(span));
        cars = new Rows<>(
                text("bank.add-vehicle"),
                picture.formation(),
                new Car(Vehicle.WAGON, "", null),
                (car, number) -> car(car));
        Div section = div("stack", div("fields", stations, falls), marks, spans);
        Runnable show = () -> {
            cars.setVisible(kind.getValue().equals(FORMATION));
            section.setVisible(!cars.isVisible() && !kind.getValue().equals(NONE));
        };
        show.run();
        kind.addValueChangeListener(change -> show.run());
        addClassName("stack");
        add(div("", kind), section, cars);
    }

    @Nullable
    Picture picture() {
        return switch (kind.getValue()) {
            case NONE -> null;
            case FORMATION -> new Picture("", List.of(), "", List.of(), List.of(), cars.values());
            default ->
                new Picture(
                        kind.getValue(),
                        Stream.of(stations.getValue().split(",", -1))
                                .map(name -> Typed.required(stations.getLabel(), name, LONGEST_LABEL / 2))
                                .toList(),
                        falls.getValue(),
                        marks.values(),
                        spans.values(),
                        List.of());
        };
    }

    private static Line<Mark> mark(Mark mark) {
        Select<Thing> what = pick(
                text("bank.what"), List.of(Thing.values()), mark.what(), thing -> text("picture.thing." + thing.key()));
        TextField at = field("bank.place", mark.at());
        Select<String> on = choice("bank.on", mark.on(), "", "up", "down");
        Select<String> facing = choice("bank.facing", mark.facing(), "", "left", "right");
        TextField label = field("bank.label", mark.label());
        return new Line<>(
                () -> new Mark(what.getValue(), place(at), on.getValue(), facing.getValue(), label(label)),
                List.of(what, at, on, facing, label));
    }

    private static Line<Distance> distance(Distance span) {
        TextField from = field("bank.from", span.from());
        TextField to = field("bank.to", span.to());
        TextField label = field("bank.label", span.label());
        return new Line<>(() -> new Distance(place(from), place(to), label(label)), List.of(from, to, label));
    }

    private static Line<Car> car(Car car) {
        Select<Vehicle> vehicle = pick(
                text("bank.what"),
                List.of(Vehicle.values()),
                car.vehicle(),
                any -> text("picture.vehicle." + any.key()));
        Select<Optional<Sign>> sign = pick(
                text("bank.sign"),
                Stream.concat(
                                Stream.of(Optional.<Sign>empty()),
                                Stream.of(Sign.values()).map(Optional::of))
                        .toList(),
                Optional.ofNullable(car.sign()),
                any -> any.map(seen -> text("picture.sign." + seen.key())).orElse(text("bank.way.none")));
        TextField label = field("bank.label", car.label());
        return new Line<>(
                () -> new Car(vehicle.getValue(), label(label), sign.getValue().orElse(null)),
                List.of(vehicle, sign, label));
    }

    private static Select<String> choice(String name, String value, String... values) {
        return pick(text(name), List.of(values), value, any -> text("bank.way." + (any.isEmpty() ? NONE : any)));
    }

    private static TextField field(String name, Object value) {
        TextField field = new TextField(text(name));
        field.setValue(value.toString());
        return field;
    }

    private static int place(TextField field) {
        return Typed.count(field.getValue()).orElseThrow(() -> new NotAllowed("unsound.picture-place"));
    }

    private static String label(TextField field) {
        return Typed.optional(field.getLabel(), field.getValue(), LONGEST_LABEL);
    }
}
