package in.lineclear.drill;

import static in.lineclear.text.Texts.text;

import in.lineclear.content.ContentFiles;
import in.lineclear.text.InputFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The shipped content with a centre's own yards, layouts, drills and slips added. A faulty file is reported and left out,
 * with whatever depends on it, and so is a drill that the model cannot pass.
 */
public final class OwnContent {
    /** Its name within the data folder. */
    public static final String FOLDER = "content";

    private static final List<String> FOLDERS = List.of("yards", "layouts", "drills", "slips");

    /** It sorts after every shipped name, so that the centre's file is the one blamed for a repeated id. */
    private static final String OWN = "/~centre/";

    private final Path folder;
    private final Consumer<InputFault> report;
    private final SortedMap<String, String> own = new TreeMap<>();

    private OwnContent(Path folder, Consumer<InputFault> report) {
        this.folder = folder;
        this.report = report;
    }

    public static Library in(Path dataFolder, Consumer<InputFault> report) {
        return new OwnContent(dataFolder.resolve(FOLDER), report).read();
    }

    /** The path in a library of a file that lies at this path in the centre's folder. */
    public static String keyOf(String path) {
        return path.replaceFirst("/", OWN);
    }

    /** The path within the centre's folder of the file that holds one of its own drills. */
    public static Optional<String> fileOf(Library library, String drill) {
        return Optional.ofNullable(library.sources().get(drill))
                .filter(key -> key.contains(OWN))
                .map(key -> key.replace(OWN, "/"));
    }

    private Library read() {
        if (Files.exists(folder)) {
            try {
                ContentFiles.in(folder, report).texts().forEach(this::take);
            } catch (InputFault fault) {
                report.accept(fault);
            }
        }
        while (!own.isEmpty()) {
            int before = own.size();

            Optional<Library> library = Library.read(Library.shipped().files().with(own), this::nameOf, this::leaveOut);
            if (library.isPresent()) {
                return withoutUnpassable(library.get());
            }
            if (own.size() == before) {
                own.clear();
            }
        }
        return Library.shipped();
    }

    private void take(String path, String yaml) {
        if (path.contains("/") && FOLDERS.contains(path.split("/", -1)[0])) {
            own.put(keyOf(path), yaml);
        } else {
            report.accept(new InputFault(
                    folder.resolve(path).toString(),
                    0,
                    text("fault.unknown-folder", "known", String.join(", ", FOLDERS))));
        }
    }

    private Library withoutUnpassable(Library library) {
        Library sound = library;
        for (String drill : library.drills().keySet()) {
            Optional<InputFault> fault = fileOf(library, drill)
                    .flatMap(path -> Trial.failure(library, drill, Trial.SEEDS_TO_LOAD, part -> {})
                            .map(cause -> new InputFault(folder.resolve(path).toString(), 0, cause)));
            if (fault.isPresent()) {
                report.accept(fault.get());
                sound = sound.without(drill);
            }
        }
        return sound;
    }

    private void leaveOut(InputFault fault) {
        report.accept(fault);
        own.keySet().removeIf(key -> nameOf(key).equals(fault.file()));
    }

    private String nameOf(String key) {
        return key.contains(OWN) ? folder.resolve(key.replace(OWN, "/")).toString() : text("cli.shipped", "file", key);
    }
}
