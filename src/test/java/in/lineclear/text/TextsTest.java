package in.lineclear.text;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A key that has no message would be found only when somebody reached it. */
class TextsTest {
    private static final Pattern ASKED_FOR =
            Pattern.compile("(?:\\btext\\(|Phrase\\.of\\(|new NotAllowed\\()\\s*\"([a-z][\\w.-]+)\"\\s*[,)]");
    private static final Pattern KEY_LIKE = Pattern.compile("\"(([a-z]+)\\.[a-z][a-z-]*[a-z])\"(?!\\s*\\+)");

    @Test
    void everyKeyInTheSourceHasAMessage() throws IOException {
        StringBuilder source = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                source.append(Files.readString(file));
            }
        }
        Set<String> keys =
                ASKED_FOR.matcher(source).results().map(found -> found.group(1)).collect(toCollection(TreeSet::new));
        Set<String> families = keys.stream().map(key -> key.split("\\.")[0]).collect(toSet());
        KEY_LIKE.matcher(source)
                .results()
                .filter(found -> families.contains(found.group(2)))
                .forEach(found -> keys.add(found.group(1)));
        assertThat(keys)
                .hasSizeGreaterThan(300)
                .filteredOn(key -> !Texts.has(key)
                        && !Texts.has("advice." + key)
                        && !(Texts.has(key + ".mine") && Texts.has(key + ".theirs")))
                .isEmpty();
    }

    @Test
    void anArgumentStaysText() {
        assertThat(Texts.text("fault.unknown-key", "key", "$1 \\ {key}"))
                .isEqualTo("the key \"$1 \\ {key}\" is not known here");
    }
}
