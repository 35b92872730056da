package in.lineclear.page;

import static in.lineclear.page.Parts.div;
import static in.lineclear.page.Parts.para;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;

/** Does long work off the page, as the person who asked for it, and shows how far it has got. */
public final class Job extends Div {
    private static final int PULSE_MILLIS = 250;

    private volatile double done;
    private boolean running;

    /** The work reports its progress from 0 to 1. What is made of its result takes the bar's place. A second start is ignored while one runs. */
    public <T> void start(String words, Function<DoubleConsumer, T> work, Function<T, Component> outcome) {
        if (running) {
            return;
        }
        running = true;
        done = 0;
        CompletableFuture<T> result = CompletableFuture.supplyAsync(
                () -> work.apply(part -> done = part),
                task -> new Thread(new DelegatingSecurityContextRunnable(task), "job").start());
        ProgressBar bar = new ProgressBar();
        bar.getElement().setAttribute("aria-label", words);
        show(div("card stack", para("", words), bar, new Pulse(PULSE_MILLIS, () -> {
            bar.setValue(Math.min(1, Math.max(bar.getValue(), done)));
            if (running && result.isDone()) {
                running = false;
                try {
                    show(outcome.apply(result.join()));
                } catch (CompletionException fault) {
                    show(div("card note critical", para("problem", Apology.wordsFor(fault))));
                }
            }
        })));
    }

    /** An outcome that is a file. It is saved at once, and can be saved again from its link. */
    public static Component file(String words, String fileName, String type, byte[] bytes) {
        Anchor link = Parts.download("button", text("page.save-again", "name", fileName), fileName, type, () -> bytes);
        link.getElement().executeJs("this.click()");
        return div("card note right summons", para("", words), link);
    }

    private void show(Component part) {
        removeAll();
        add(part);
    }
}
