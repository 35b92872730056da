package in.lineclear.content;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.text.Digest;
import in.lineclear.text.InputFault;
import in.lineclear.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The text of every content file, by its path within the content folder. */
public record ContentFiles(SortedMap<String, String> texts) {
    private static final String ROOT = "content/";

    public ContentFiles {
        texts = Collections.unmodifiableSortedMap(new TreeMap<>(texts));
    }

    /** The files inside the jar. */
    public static ContentFiles shipped() {
        return shipped("content");
    }

    /** The files of one folder inside the jar. */
    public static ContentFiles shipped(String folder) {
        String root = folder + "/";
        SortedMap<String, String> texts = new TreeMap<>();
        try {
            URL known = requireNonNull(ContentFiles.class.getResource("/" + ROOT + "schemas/drills.json"));
            List<String> paths = known.openConnection() instanceof JarURLConnection jar
                    ? jar.getJarFile().stream()
                            .map(java.util.jar.JarEntry::getName)
                            .filter(name -> name.startsWith(root) && isYaml(name))
                            .map(name -> name.substring(root.length()))
                            .toList()
                    : pathsIn(
                            Path.of(known.toURI()).resolve("../../../" + folder).normalize());
            paths.forEach(path -> texts.put(path, resource(root, path)));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The shipped content cannot be listed", e);
        }
        return new ContentFiles(texts);
    }

    public ContentFiles overlaidWith(Optional<Path> folder, Consumer<InputFault> faults) {
        return folder.map(given -> overlaidWith(given, faults)).orElse(this);
    }

    public ContentFiles without(String folder) {
        SortedMap<String, String> rest = new TreeMap<>(texts);
        rest.keySet().removeIf(path -> path.startsWith(folder + "/"));
        return new ContentFiles(rest);
    }

    /** These files with a folder's laid over them. A file that cannot be read is reported and left out. */
    public ContentFiles overlaidWith(Path folder, Consumer<InputFault> faults) {
        List<InputFault> unread = new ArrayList<>();
        ContentFiles over = in(folder, faults.andThen(unread::add));
        if (over.texts.isEmpty() && unread.isEmpty()) {
            throw new InputFault(folder.toString(), 0, text("fault.no-content"));
        }
        return with(over.texts);
    }

    /** These files with others added, or put in their place. */
    public ContentFiles with(Map<String, String> others) {
        SortedMap<String, String> all = new TreeMap<>(texts);
        all.putAll(others);
        return new ContentFiles(all);
    }

    /** A folder's files. One that cannot be read is reported and left out. */
    public static ContentFiles in(Path folder, Consumer<InputFault> faults) {
        if (!Files.isDirectory(folder)) {
            throw new InputFault(folder.toString(), 0, text("fault.no-folder"));
        }
        SortedMap<String, String> all = new TreeMap<>();
        try {
            for (String path : pathsIn(folder)) {
                try {
                    all.put(path, TextFile.read(folder.resolve(path)));
                } catch (InputFault fault) {
                    faults.accept(fault);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputFault(folder.toString(), 0, text("fault.unreadable", "cause", e));
        }
        return new ContentFiles(all);
    }

    /** Changes whenever any file does. */
    public String version() {
        return HexFormat.of().formatHex(Digest.of(texts.toString()), 0, 8);
    }

    static String resource(String path) {
        return resource(ROOT, path);
    }

    private static String resource(String root, String path) {
        try (InputStream in = requireNonNull(ContentFiles.class.getResourceAsStream("/" + root + path), path)) {
            return TextFile.decode(path, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> pathsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(ContentFiles::isYaml)
                    .sorted()
                    .toList();
        }
    }

    /** Editors and other systems leave hidden files beside the real ones. */
    private static boolean isYaml(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.ya?ml") && !path.startsWith(".") && !path.contains("/.");
    }
}
