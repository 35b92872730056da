package in.lineclear.authoring.ui;

import static in.lineclear.page.Parts.button;
import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.heading;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import in.lineclear.authoring.Sketch;
import in.lineclear.drill.Names;
import in.lineclear.page.Inputs;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import in.lineclear.text.NotAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The boxes of a sketch. It reports the whole sketch at every change. */
final class SketchForm extends Div {
    private static final int MOST_TRAINS = 6;
    private static final int MOST_FAULTS = 4;

    private final String layout;
    private final List<String> lines;
    private final Consumer<Sketch> changed;
    private final TextField title;
    private final TextField summary;
    private final List<Supplier<Sketch.Stop>> stops = new ArrayList<>();
    private final Select<Integer> own;
    private final Supplier<Sketch.Slope> slope;
    private final CheckboxGroup<Setting.Weather> weather =
            new CheckboxGroup<>(text("sketch.weather"), List.of(Setting.Weather.values()));
    private final Div trainRows = div("stack");
    private final Div faultRows = div("stack");
    private final List<Supplier<Sketch.Runner>> trains = new ArrayList<>();
    private final List<Supplier<Sketch.Trouble>> faults = new ArrayList<>();

    SketchForm(Sketch sketch, List<String> lines, Consumer<Sketch> changed) {
        this.layout = sketch.layout();
        this.lines = lines;
        this.changed = changed;
        title = words(text("sketch.title"), sketch.title());
        summary = words(text("sketch.summary"), sketch.summary());
        Div stations = div("card stack", heading(text("sketch.stations")), para("muted", text("sketch.stations-help")));
        sketch.stations().forEach(stop -> stations.add(station(stop)));
        own = station(text("sketch.own"), sketch.own());
        TextField oneIn = words(text("sketch.one-in"), sketch.gradient().oneIn());
        TextField from = words(text("sketch.from-km"), sketch.gradient().fromKm());
        TextField to = words(text("sketch.to-km"), sketch.gradient().toKm());
        Select<Boolean> falls = pick(
                text("sketch.falls"),
                List.of(true, false),
                sketch.gradient().fallsGoingUp(),
                up -> text(up ? "sketch.going-up" : "sketch.going-down"));
        slope = () -> new Sketch.Slope(oneIn.getValue(), from.getValue(), to.getValue(), falls.getValue());
        weather.setItemLabelGenerator(any -> Names.capitalised(text("weather." + any.key())));
        weather.setValue(Set.copyOf(sketch.weather()));
        stations.add(div("boxes", oneIn, from, to, falls), own);
        addClassName("halves");
        add(
                div("stack", stations, div("card stack wide", title, summary, heard(weather))),
                div(
                        "stack",
                        div(
                                "card stack",
                                heading(text("sketch.trains")),
                                para("muted", text("sketch.trains-help")),
                                trainRows,
                                div("row", button(text("sketch.add-train"), this::addTrain))),
                        div(
                                "card stack",
                                heading(text("sketch.faults")),
                                faultRows,
                                div("row", button(text("sketch.add-fault"), this::addFault)))));
        showRows(sketch.trains(), sketch.faults());
    }

    private Sketch read() {
        return new Sketch(
                title.getValue(),
                summary.getValue(),
                layout,
                all(stops),
                own.getValue(),
                slope.get(),
                weather.getValue().stream().sorted().toList(),
                all(trains),
                all(faults));
    }

    private Div station(Sketch.Stop stop) {
        int number = stops.size() + 1;
        TextField name = words(text("sketch.name-of", "number", number), stop.name());
        TextField hindi = words(text("sketch.hindi-of", "number", number), stop.hindiName());
        TextField code = words(text("sketch.code-of", "number", number), stop.code());
        TextField km = words(text("sketch.km-of", "number", number), stop.km());
        stops.add(() -> new Sketch.Stop(name.getValue(), hindi.getValue(), code.getValue(), km.getValue()));
        return div("boxes", name, hindi, code, km);
    }

    private void showRows(List<Sketch.Runner> runners, List<Sketch.Trouble> troubles) {
        trains.clear();
        faults.clear();
        trainRows.removeAll();
        faultRows.removeAll();
        runners.forEach(runner -> trainRows.add(train(runner)));
        troubles.forEach(trouble -> faultRows.add(fault(trouble)));
    }

    private Div train(Sketch.Runner runner) {
        int index = trains.size();
        Select<TrainKind> kind = pick(
                text("sketch.train", "number", index + 1),
                Sketch.Runner.KINDS,
                runner.kind(),
                any -> text("sketch.kind." + any.key()));
        Select<Integer> at = station(text("sketch.at"), runner.at());
        Select<String> line =
                pick(text("sketch.line"), lines, runner.line(), any -> Names.capitalised(any.replace('-', ' ')));
        Select<Integer> towards = station(text("sketch.towards"), runner.towards());
        TextField due = words(text("sketch.due"), runner.dueMinutes());
        trains.add(() ->
                new Sketch.Runner(kind.getValue(), at.getValue(), line.getValue(), towards.getValue(), due.getValue()));
        return div(
                "boxes train", kind, at, line, towards, due, button(text("sketch.remove"), () -> removeTrain(index)));
    }

    private Div fault(Sketch.Trouble trouble) {
        int index = faults.size();
        Select<Sketch.Trouble.Kind> kind = pick(
                text("sketch.fault", "number", index + 1),
                List.of(Sketch.Trouble.Kind.values()),
                trouble.kind(),
                any -> text("sketch.fault." + any.key()));
        Select<Integer> train = pick(
                text("sketch.befalls"),
                upTo(trains.size()),
                trouble.train(),
                any -> text("sketch.train", "number", any + 1));
        faults.add(() -> new Sketch.Trouble(kind.getValue(), train.getValue()));
        return div(
                "boxes fault",
                kind,
                train,
                button(text("sketch.remove"), () -> rearrange((runners, troubles) -> troubles.remove(index))));
    }

    /** A spare engine at the trainee's station, on a line that is free there, is what is most often wanted. */
    private void addTrain() {
        NotAllowed.unless(trains.size() < MOST_TRAINS, "sketch.too-many", "limit", MOST_TRAINS);
        int at = own.getValue();
        String free = lines.stream()
                .filter(line -> all(trains).stream()
                        .noneMatch(train -> train.at() == at && train.line().equals(line)))
                .findFirst()
                .orElse(lines.get(0));
        rearrange((runners, troubles) ->
                runners.add(new Sketch.Runner(TrainKind.LIGHT_ENGINE, at, free, at == 0 ? 1 : at - 1, "")));
    }

    private void addFault() {
        NotAllowed.unless(!trains.isEmpty(), "sketch.no-train");
        NotAllowed.unless(faults.size() < MOST_FAULTS, "sketch.too-many", "limit", MOST_FAULTS);
        rearrange((runners, troubles) -> troubles.add(new Sketch.Trouble(Sketch.Trouble.Kind.TOTAL_INTERRUPTION, 0)));
    }

    /** Its faults go with it. */
    private void removeTrain(int index) {
        rearrange((runners, troubles) -> {
            runners.remove(index);
            troubles.removeIf(trouble -> trouble.train() == index);
            troubles.replaceAll(trouble ->
                    trouble.train() > index ? new Sketch.Trouble(trouble.kind(), trouble.train() - 1) : trouble);
        });
    }

    private void rearrange(BiConsumer<List<Sketch.Runner>, List<Sketch.Trouble>> change) {
        List<Sketch.Runner> runners = new ArrayList<>(all(trains));
        List<Sketch.Trouble> troubles = new ArrayList<>(all(faults));
        change.accept(runners, troubles);
        showRows(runners, troubles);
        changed.accept(read());
    }

    private Select<Integer> station(String label, int value) {
        return pick(label, upTo(stops.size()), value, any -> text("sketch.station", "number", any + 1));
    }

    private <T> Select<T> pick(String label, List<T> items, T value, Function<T, String> words) {
        Select<T> choice = new Select<>();
        choice.setLabel(label);
        choice.setItems(items);
        choice.setItemLabelGenerator(words::apply);
        choice.setValue(value);
        return heard(choice);
    }

    private TextField words(String label, String value) {
        TextField box = Inputs.words(label, value);
        box.setValueChangeMode(ValueChangeMode.LAZY);
        box.setMaxLength(300);
        return heard(box);
    }

    private <B extends HasValue<?, ?>> B heard(B box) {
        box.addValueChangeListener(change -> changed.accept(read()));
        return box;
    }

    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static <T> List<T> all(List<Supplier<T>> rows) {
        return rows.stream().map(Supplier::get).toList();
    }
}
