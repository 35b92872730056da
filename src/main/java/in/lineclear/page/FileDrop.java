package in.lineclear.page;

import static in.lineclear.page.Parts.span;
import static in.lineclear.page.Parts.styled;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import in.lineclear.text.InputFault;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Takes one file at a time, by a button or by dropping it, and says why if it is turned down. */
public final class FileDrop extends Div {
    private final Problem problem = new Problem();
    private @Nullable Runnable arrived;

    /** {@code forget} runs first, whatever becomes of the file. {@code take} gets its name and contents. */
    public FileDrop(String words, int largestBytes, Runnable forget, BiConsumer<String, byte[]> take) {
        Upload upload = new Upload();
        upload.setUploadHandler((UploadHandler) event -> {
            byte[] file = event.getInputStream().readNBytes(largestBytes + 1);
            String name = event.getFileName();
            event.getUI().accessSynchronously(() -> arrived = () -> take.accept(name, file));
        });
        upload.addAllFinishedListener(done -> {
            Runnable step = arrived;
            arrived = null;
            upload.clearFileList();
            if (step != null) {
                forget.run();
                try {
                    problem.attempt(step);
                } catch (InputFault fault) {
                    problem.setText(fault.getMessage() + ".");
                }
            }
        });
        upload.setMaxFileSize(largestBytes);
        upload.setMaxFiles(1);
        upload.setUploadButton(styled(new NativeButton(words), "button primary"));
        upload.setDropLabel(span("", text("bank.drop")));
        upload.addFileRejectedListener(rejected -> {
            forget.run();
            problem.setText(text("bank.too-large", "name", rejected.getFileName(), "limit", largestBytes / 1_000_000));
        });
        addClassName("stack");
        add(upload, problem);
    }
}
