package in.lineclear.centre;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import in.lineclear.text.InputFault;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** The centre's files beside its database. Commands can read them while the server runs. */
public record DataFolder(Path root) {
    private static final String ADDRESS = "address.txt";

    /** Where the server that last used this folder could be reached from its own machine. */
    public String address() {
        return read(ADDRESS).map(bytes -> new String(bytes, UTF_8)).orElse("http://127.0.0.1:8080/");
    }

    public void noteAddress(String address) {
        write(ADDRESS, address.getBytes(UTF_8));
    }

    public Optional<byte[]> read(String name) {
        try {
            return Optional.of(Files.readAllBytes(root.resolve(name)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new InputFault(root.resolve(name).toString(), 0, text("fault.unreadable", "cause", e));
        }
    }

    public void delete(String name) {
        try {
            Files.deleteIfExists(root.resolve(name));
        } catch (IOException e) {
            throw new InputFault(root.toString(), 0, text("cli.data-unusable"));
        }
    }

    /** Whole or not at all, forced to disk and, where the system has such permissions, for its owner alone. */
    public void write(String name, byte[] bytes) {
        Path file = root.resolve(name).toAbsolutePath();
        try {
            Path draft = Files.write(
                    Files.createTempFile(Files.createDirectories(requireNonNull(file.getParent())), "draft", ""),
                    bytes);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new InputFault(root.toString(), 0, text("cli.data-unusable"));
        }
    }
}
