package in.lineclear.rulebook;

import in.lineclear.content.YamlFile;
import in.lineclear.railway.BellCode;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.WhistleCode;
import in.lineclear.text.Keyed;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gathers a rule book from the files of the books and forms folders. */
public final class RulebookFiles {
    record Book(String title, List<Written> clauses) {}

    record Written(
            String id,
            String title,
            String summary,
            List<Commentary.Fact> facts,
            Map<Figure, Integer> figures,
            Map<BellSignal, BellCode> bells,
            Map<WhistleSignal, WrittenWhistle> whistles) {}

    record WrittenWhistle(WhistleCode code, List<Whistle.Meaning> meanings) {}

    record Forms(List<FormWording> forms) {}

    private final Map<String, Clause> clauses = new LinkedHashMap<>();
    private final Map<Figure, Integer> figures = new EnumMap<>(Figure.class);
    private final Map<BellSignal, BellCode> bells = new EnumMap<>(BellSignal.class);
    private final Map<WhistleSignal, Whistle> whistles = new EnumMap<>(WhistleSignal.class);
    private final Map<Form, FormWording> forms = new EnumMap<>(Form.class);

    private final SlipFiles slips = new SlipFiles();
    private final CommentaryFiles commentary = new CommentaryFiles(clauses.keySet());

    public SlipFiles slips() {
        return slips;
    }

    public CommentaryFiles commentary() {
        return commentary;
    }

    public void addBook(YamlFile file) {
        Book book = file.as(Book.class);
        for (int i = 0; i < book.clauses().size(); i++) {
            Written clause = book.clauses().get(i);
            String at = "/clauses/" + i;
            file.require(!clauses.containsKey(clause.id()), at + "/id", "fault.repeated", "value", clause.id());
            Map<String, String> values = new LinkedHashMap<>();
            SlipFiles.Amended amended = slips.amend(
                    new CorrectionSlip.Wording(clause.id(), clause.summary().strip(), clause.facts()),
                    clause.figures());
            amended.figures().forEach((figure, value) -> {
                file.require(
                        figures.put(figure, value) == null,
                        at + "/figures/" + figure.key(),
                        "fault.repeated",
                        "value",
                        figure.key());
                values.put(figure.key(), value.toString());
            });
            clause.bells().forEach((signal, code) -> {
                file.require(
                        !bells.containsValue(code) && bells.put(signal, code) == null,
                        at + "/bells/" + signal.key(),
                        "fault.repeated",
                        "value",
                        code);
                values.put(signal.key(), code.beats());
            });
            clause.whistles().forEach((signal, row) -> {
                Whistle whistle = new Whistle(row.code(), List.copyOf(row.meanings()), clause.id());
                addWhistle(file, at + "/whistles/" + signal.key(), signal, whistle);
                values.put(signal.key(), row.code().inWords());
            });
            YamlFile wordedIn = amended.file().orElse(file);
            String summary = CommentaryFiles.fill(
                    wordedIn, at + "/summary", amended.wording().summary(), values);
            UnaryOperator<String> filled = words -> CommentaryFiles.fill(wordedIn, at + "/facts", words, values);
            commentary.addClause(
                    clause.id(),
                    amended.wording().facts().stream()
                            .map(fact -> new Commentary.Fact(filled.apply(fact.what()), filled.apply(fact.is())))
                            .toList(),
                    values);
            clauses.put(clause.id(), new Clause(clause.id(), book.title(), clause.title(), summary));
        }
    }

    private void addWhistle(YamlFile file, String at, WhistleSignal signal, Whistle whistle) {
        file.require(!whistles.containsKey(signal), at, "fault.repeated", "value", signal.key());
        whistles.forEach((other, earlier) -> file.require(
                !earlier.code().soundsLike(whistle.code()),
                at + "/code",
                "fault.whistle-taken",
                "value",
                whistle.code(),
                "other",
                other.key()));
        whistles.put(signal, whistle);
    }

    public void addForms(YamlFile file) {
        List<FormWording> wordings = file.as(Forms.class).forms();
        List<String> fields = Arrays.stream(Field.values()).map(Field::key).toList();
        for (int i = 0; i < wordings.size(); i++) {
            FormWording wording = wordings.get(i);
            file.require(
                    !forms.containsKey(wording.form()),
                    "/forms/" + i,
                    "fault.repeated",
                    "value",
                    wording.form().key());
            for (int part = 0; part < wording.parts().size(); part++) {
                String at = "/forms/" + i + "/parts/" + part + "/text";
                FormWording.BLANK
                        .matcher(wording.parts().get(part).text())
                        .results()
                        .forEach(blank -> file.requireKnown(fields, blank.group(1), at));
            }
            forms.put(wording.form(), wording);
        }
    }

    /** The figures, bell codes, whistle codes and forms that no file has given. */
    public List<String> missing() {
        return Stream.<Keyed[]>of(Figure.values(), BellSignal.values(), WhistleSignal.values(), Form.values())
                .flatMap(Arrays::stream)
                .filter(any -> !(any instanceof Figure figure && figures.containsKey(figure))
                        && !(any instanceof BellSignal signal && bells.containsKey(signal))
                        && !(any instanceof WhistleSignal whistle && whistles.containsKey(whistle))
                        && !(any instanceof Form form && forms.containsKey(form)))
                .map(Keyed::key)
                .toList();
    }

    public Rulebook rulebook() {
        Map<Form, List<Field>> blanks = new EnumMap<>(Form.class);
        forms.forEach((form, wording) -> blanks.put(form, wording.blanks()));
        return new Rulebook(
                Collections.unmodifiableMap(clauses),
                Collections.unmodifiableMap(figures),
                Collections.unmodifiableMap(bells),
                Collections.unmodifiableMap(whistles),
                Collections.unmodifiableMap(forms),
                Collections.unmodifiableMap(blanks),
                commentary.commentary(),
                new ClauseSearch(Collections.unmodifiableMap(clauses), commentary.commentary()),
                slips.corrections());
    }
}
