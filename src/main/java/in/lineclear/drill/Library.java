package in.lineclear.drill;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import in.lineclear.content.ContentFiles;
import in.lineclear.content.YamlFile;
import in.lineclear.railway.Layout;
import in.lineclear.railway.LayoutFile;
import in.lineclear.railway.Yard;
import in.lineclear.rulebook.Rulebook;
import in.lineclear.rulebook.RulebookFiles;
import in.lineclear.rules.RuleModel;
import in.lineclear.text.InputFault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One version of the content, read and checked. {@code sources} has the path of each drill's file. */
public record Library(
        ContentFiles files,
        String version,
        Rulebook book,
        Map<String, Yard> yards,
        Map<String, Layout> layouts,
        Map<String, Drill> drills,
        Map<String, String> sources) {
    public static final List<String> FOLDERS =
            List.of("books", "notes", "comparisons", "forms", "yards", "layouts", "drills", "slips");

    private static final class Shipped {
        static final Library LIBRARY = of(ContentFiles.shipped());
    }

    public static Library shipped() {
        return Shipped.LIBRARY;
    }

    /** Throws the first fault. */
    public static Library of(ContentFiles files) {
        return read(files, path -> path, fault -> {
                    throw fault;
                })
                .orElseThrow();
    }

    /**
     * Reports the first fault of every faulty file, under the name that {@code naming} gives its path. A file is not
     * checked against files that are themselves faulty.
     */
    public static Optional<Library> read(
            ContentFiles files, UnaryOperator<String> naming, Consumer<InputFault> report) {
        List<InputFault> faults = new ArrayList<>();
        Consumer<InputFault> noted = report.andThen(faults::add);
        Map<String, List<YamlFile>> parsed = parse(files, naming, noted);
        boolean sound = faults.isEmpty();
        BiConsumer<String, Consumer<YamlFile>> each = (folder, reader) -> parsed.getOrDefault(folder, List.of())
                .forEach(file -> attempt(file.name(), () -> reader.accept(file), noted));

        RulebookFiles books = new RulebookFiles();
        Map<String, Yard> yards = new TreeMap<>();
        Map<String, Layout> layouts = new TreeMap<>();
        Map<String, Drill> drills = new TreeMap<>();
        Map<String, String> sources = new TreeMap<>();
        Map<String, String> paths =
                files.texts().keySet().stream().collect(toMap(naming, path -> path, (one, other) -> one));
        each.accept("slips", books.slips()::add);
        each.accept("books", books::addBook);
        if (faults.isEmpty()) {
            each.accept("slips", books.slips()::check);
        }
        each.accept("forms", books::addForms);
        each.accept("yards", file -> add(file, yards, Yard.read(file), Yard::id));
        if (sound && faults.isEmpty()) {
            each.accept("layouts", file -> add(file, layouts, LayoutFile.read(file, yards), Layout::id));
        }
        if (faults.isEmpty() && books.missing().isEmpty()) {
            each.accept("notes", books.commentary()::addNotes);
            each.accept("comparisons", books.commentary()::addComparison);
        }
        Rulebook book = books.rulebook();
        List<String> missing = Stream.concat(
                        books.missing().stream(),
                        RuleModel.RULES.stream()
                                .flatMap(rule -> rule.clauses().stream())
                                .filter(id -> !book.clauses().containsKey(id)))
                .distinct()
                .toList();
        if (faults.isEmpty() && !missing.isEmpty()) {
            noted.accept(new InputFault(
                    naming.apply("books"), 0, text("fault.book-lacks", "value", String.join(", ", missing))));
        }
        if (faults.isEmpty()) {
            each.accept("drills", file -> {
                Drill drill = DrillFile.read(file, book, layouts);
                add(file, drills, drill, Drill::id);
                sources.put(drill.id(), paths.get(file.name()));
            });
        }
        return faults.isEmpty()
                ? Optional.of(new Library(
                        files,
                        files.version(),
                        book,
                        Collections.unmodifiableMap(yards),
                        Collections.unmodifiableMap(layouts),
                        Collections.unmodifiableMap(drills),
                        Collections.unmodifiableMap(sources)))
                : Optional.empty();
    }

    /** A library of one drill on one layout, to try them before they are kept. Throws the first fault. */
    public Library onTrial(String layoutYaml, String drillYaml) {
        Layout layout = LayoutFile.read(new YamlFile("layout", "layouts", layoutYaml), yards);
        Map<String, Layout> only = Map.of(layout.id(), layout);
        Drill drill = DrillFile.read(new YamlFile("drill", "drills", drillYaml), book, only);
        return new Library(files, version, book, yards, only, Map.of(drill.id(), drill), Map.of());
    }

    Library without(String drill) {
        SortedMap<String, String> texts = new TreeMap<>(files.texts());
        Map<String, Drill> rest = new TreeMap<>(drills);
        Map<String, String> theirs = new TreeMap<>(sources);
        rest.remove(drill);
        texts.remove(theirs.remove(drill));
        ContentFiles fewer = new ContentFiles(texts);
        return new Library(
                fewer,
                fewer.version(),
                book,
                yards,
                layouts,
                Collections.unmodifiableMap(rest),
                Collections.unmodifiableMap(theirs));
    }

    /** Whether the two set and mark a drill alike. */
    public boolean agreesWith(Library other, String id) {
        Drill drill = drills.get(id);
        return drill != null
                && drill.equals(other.drills.get(id))
                && drill.cases().stream()
                        .flatMap(one -> drill.layoutsOf(one).stream())
                        .allMatch(layout -> layout(layout).equals(other.layouts.get(layout)))
                && book.figures().equals(other.book.figures())
                && book.bells().equals(other.book.bells())
                && book.whistles().equals(other.book.whistles())
                && book.blanks().equals(other.book.blanks());
    }

    Layout layout(String id) {
        return requireNonNull(layouts.get(id), id);
    }

    public Drill drill(String id) {
        Drill drill = drills.get(id);
        if (drill == null) {
            throw new IllegalArgumentException(
                    text("fault.unknown-drill", "value", id, "known", String.join(", ", drills.keySet())));
        }
        return drill;
    }

    private static Map<String, List<YamlFile>> parse(
            ContentFiles files, UnaryOperator<String> naming, Consumer<InputFault> faults) {
        Map<String, List<YamlFile>> parsed = new HashMap<>();
        files.texts()
                .forEach((path, yaml) -> attempt(
                        naming.apply(path),
                        () -> {
                            String folder = path.split("/", -1)[0];
                            if (!FOLDERS.contains(folder)) {
                                throw new InputFault(
                                        naming.apply(path),
                                        0,
                                        text("fault.unknown-folder", "known", String.join(", ", FOLDERS)));
                            }
                            parsed.computeIfAbsent(folder, any -> new ArrayList<>())
                                    .add(new YamlFile(naming.apply(path), folder, yaml));
                        },
                        faults));
        return parsed;
    }

    private static void attempt(String name, Runnable reading, Consumer<InputFault> faults) {
        try {
            reading.run();
        } catch (InputFault fault) {
            faults.accept(fault);
        } catch (RuntimeException | StackOverflowError unforeseen) {
            // A centre's file must not stop its server, even with a fault that no check looks for.
            faults.accept(new InputFault(name, 0, text("fault.unreadable", "cause", unforeseen)));
        }
    }

    private static <T> void add(YamlFile file, Map<String, T> all, T one, Function<T, String> id) {
        file.require(all.putIfAbsent(id.apply(one), one) == null, "/id", "fault.repeated", "value", id.apply(one));
    }
}
