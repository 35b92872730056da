package in.lineclear.exam.ui;

import static in.lineclear.page.Parts.div;
import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.toMap;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.attempt.Libraries;
import in.lineclear.batch.Batch;
import in.lineclear.batch.Batches;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.blueprint.ui.DrillChoice;
import in.lineclear.drill.Drill;
import in.lineclear.exam.Examinations;
import in.lineclear.page.Inputs;
import in.lineclear.page.Prompt;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.text.NotAllowed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Asks what is to be examined, and whom. */
record ExaminationForm(
        Examinations examinations, Blueprints blueprints, Batches batches, People people, Libraries libraries) {
    private static final String ONE_DRILL = "one-drill";
    private static final int MINUTES_FOR_ONE_DRILL = 60;

    void open(Optional<UUID> chosenBatch) {
        List<Person> trainees = people.trainees();
        NotAllowed.unless(!trainees.isEmpty(), "exam.no-trainees");
        TextField name = Inputs.words(text("exam.name"), text("exam.default-name"));
        name.setHelperText(text("exam.name-help"));
        Map<String, String> subjects = new LinkedHashMap<>();
        blueprints
                .all()
                .forEach(filed -> subjects.put(filed.id(), filed.blueprint().subject()));
        subjects.put(ONE_DRILL, text("exam.one-drill"));
        ComboBox<String> blueprint = new ComboBox<>(text("blueprint.blueprint"), subjects.keySet());
        blueprint.setItemLabelGenerator(subjects::get);
        ComboBox<Drill> drill = DrillChoice.among(libraries.current());
        TextField minutes = Inputs.words(text("blueprint.minutes"), String.valueOf(MINUTES_FOR_ONE_DRILL));
        Div single = div("pair", drill, minutes);
        single.setVisible(false);
        blueprint.addValueChangeListener(change -> {
            single.setVisible(ONE_DRILL.equals(change.getValue()));
            blueprint.setHelperText(blueprint
                    .getOptionalValue()
                    .filter(id -> !id.equals(ONE_DRILL))
                    .map(id -> blueprints.find(id).blueprint().outline())
                    .orElse(""));
        });
        Map<UUID, Person> byId = trainees.stream().collect(toMap(Person::id, person -> person));
        MultiSelectComboBox<Person> candidates = new MultiSelectComboBox<>(text("exam.candidates"), trainees);
        candidates.setItemLabelGenerator(Person::label);
        candidates.setSelectedItemsOnTop(true);
        candidates.setHelperText(text("exam.candidates-help"));
        candidates.addValueChangeListener(change -> candidates.setHelperText(
                text("exam.chosen", "count", change.getValue().size())));
        List<Batch> all = batches.all();
        ComboBox<Batch> batch = new ComboBox<>(text("batch.batch"), all);
        batch.setItemLabelGenerator(any -> any.details().name());
        batch.setClearButtonVisible(true);
        batch.setHelperText(text("exam.batch-help"));
        batch.addValueChangeListener(change -> batch.getOptionalValue()
                .ifPresent(chosen -> candidates.setValue(chosen.members().stream()
                        .map(member -> byId.get(member.id()))
                        .filter(Objects::nonNull)
                        .toList())));
        all.stream().filter(any -> chosenBatch.equals(Optional.of(any.id()))).forEach(batch::setValue);
        Prompt.open(
                text("exam.set"),
                text("exam.open-sitting"),
                () -> {
                    String id = blueprint.getOptionalValue().orElseThrow(() -> new NotAllowed("exam.no-blueprint"));
                    Blueprint asked = id.equals(ONE_DRILL)
                            ? Blueprint.ofOneDrill(
                                    drill.getOptionalValue().orElseThrow(() -> new NotAllowed("exam.no-drill")),
                                    Inputs.count(minutes))
                            : blueprints.find(id).blueprint();
                    UI.getCurrent()
                            .navigate("examinations/"
                                    + examinations
                                            .set(
                                                    name.getValue(),
                                                    asked,
                                                    batch.getOptionalValue().map(Batch::id),
                                                    candidates.getValue())
                                            .id());
                },
                name,
                blueprint,
                single,
                batch,
                candidates);
    }
}
