package in.lineclear.classroom.ui;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import in.lineclear.attempt.Mode;
import in.lineclear.blueprint.ui.DrillChoice;
import in.lineclear.classroom.Assignment;
import in.lineclear.drill.Drill;
import in.lineclear.drill.Library;
import in.lineclear.page.Inputs;
import in.lineclear.page.Prompt;
import in.lineclear.questions.QuestionBank;
import in.lineclear.questions.Topic;
import in.lineclear.text.IndianTime;
import in.lineclear.text.NotAllowed;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks what a class is to be set. It shows only the choices that go together. */
final class AssignmentForm {
    private static final int USUAL_QUESTIONS = 10;

    private final RadioButtonGroup<Boolean> quiz = either("class.kind", "class.a-drill", "class.a-quiz");
    private final ComboBox<Drill> drill;
    private final ComboBox<Topic> topic =
            new ComboBox<>(text("bank.topic"), QuestionBank.shipped().topics());
    private final TextField questions = Inputs.words(text("class.questions"), String.valueOf(USUAL_QUESTIONS));
    private final RadioButtonGroup<Mode> mode = new RadioButtonGroup<>(text("attempts.mode"), List.of(Mode.values()));
    private final RadioButtonGroup<Boolean> oneSeed = either("class.seeds", "class.seed-each", "class.seed-for-all");
    private final TextField number = new TextField(text("drills.number"));
    private final RadioButtonGroup<Boolean> forHome = either("class.when", "class.now", "class.homework");
    private final DatePicker due =
            Inputs.day(text("class.due-on"), IndianTime.dateOf(Instant.now()).plusDays(1));
    private final Checkbox paired = new Checkbox(text("class.pair-up"));

    private AssignmentForm(Library library) {
        drill = DrillChoice.among(library);
        topic.setItemLabelGenerator(Topic::title);
        mode.setItemLabelGenerator(Mode::title);
        mode.setValue(Mode.PRACTICE);
        number.setPlaceholder(text("drills.number-empty"));
        Stream.of(quiz, mode, oneSeed, forHome).forEach(choice -> choice.addValueChangeListener(change -> arrange()));
        arrange();
    }

    /** {@code set} takes the plan and the duty number. */
    static void open(Library library, BiConsumer<Assignment.Plan, String> set) {
        AssignmentForm form = new AssignmentForm(library);
        Prompt.open(
                text("class.set"),
                text("class.set-it"),
                () -> set.accept(form.plan(), form.number.isVisible() ? form.number.getValue() : ""),
                form.quiz,
                form.drill,
                form.topic,
                form.questions,
                form.mode,
                form.oneSeed,
                form.number,
                form.forHome,
                form.due,
                form.paired);
    }

    private void arrange() {
        boolean isQuiz = quiz.getValue();
        Predicate<Mode> offered = any -> !isQuiz || any == Mode.PRACTICE || any == Mode.EXAMINATION;
        if (!offered.test(mode.getValue())) {
            mode.setValue(Mode.PRACTICE);
        }
        mode.setItemEnabledProvider(offered::test);
        mode.setHelperText(mode.getValue() == Mode.EXAMINATION ? text("class.open-book") : "");
        drill.setVisible(!isQuiz);
        topic.setVisible(isQuiz);
        questions.setVisible(isQuiz);
        number.setVisible(!isQuiz && oneSeed.getValue());
        due.setVisible(forHome.getValue());
        paired.setVisible(!isQuiz && !forHome.getValue() && mode.getValue() != Mode.WATCH);
    }

    private Assignment.Plan plan() {
        Optional<String> subject = quiz.getValue()
                ? topic.getOptionalValue().map(Topic::id)
                : drill.getOptionalValue().map(Drill::id);
        int count = quiz.getValue() ? Inputs.count(questions) : 0;
        NotAllowed.unless(!quiz.getValue() || count > 0, "class.no-questions");
        return new Assignment.Plan(
                subject.orElseThrow(() -> new NotAllowed("class.choose-subject")),
                count,
                mode.getValue(),
                oneSeed.getValue(),
                paired.isVisible() && paired.getValue(),
                due.isVisible() ? Inputs.day(due).toString() : "");
    }

    private static RadioButtonGroup<Boolean> either(String label, String no, String yes) {
        RadioButtonGroup<Boolean> choice = new RadioButtonGroup<>(text(label), List.of(false, true));
        choice.setItemLabelGenerator(value -> text(value ? yes : no));
        choice.setValue(false);
        return choice;
    }
}
