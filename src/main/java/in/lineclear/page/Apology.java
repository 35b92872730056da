package in.lineclear.page;

import static in.lineclear.page.Parts.link;
import static in.lineclear.page.Parts.notice;
import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import in.lineclear.text.NotAllowed;
import org.slf4j.LoggerFactory;

/** What is shown in place of a page that cannot be. It never shows a stack trace. */
public abstract class Apology extends Sheet {
    final int say(int status, String words) {
        addClassName("narrow");
        begin(text("page.cannot-open"), words);
        add(link("button primary", "./", text("page.home")));
        return status;
    }

    /** Tells the person why a click came to nothing. */
    public static void forClick(Throwable fault) {
        String words = wordsFor(fault);
        if (UI.getCurrent() != null) {
            notice(words);
        }
    }

    static String wordsFor(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof NotAllowed) {
                return String.valueOf(cause.getMessage());
            }
        }
        LoggerFactory.getLogger(Apology.class).error("A request failed", fault);
        return text("page.fault");
    }

    /** No such route. */
    @AnonymousAllowed
    public static final class NotFound extends Apology implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            return say(404, text("page.not-found"));
        }
    }

    /** A route for another role. */
    @AnonymousAllowed
    public static final class Denied extends Apology implements HasErrorParameter<AccessDeniedException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<AccessDeniedException> error) {
            return say(403, text("page.denied"));
        }
    }

    /** A service turned the request down, or failed. */
    @AnonymousAllowed
    public static final class Failed extends Apology implements HasErrorParameter<Exception> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
            return say(error.getException() instanceof NotAllowed ? 403 : 500, wordsFor(error.getException()));
        }
    }
}
