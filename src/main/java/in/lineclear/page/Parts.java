package in.lineclear.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.util.function.Supplier;

/** Plain elements with their style classes. Words always go in as text, never as markup. */
public final class Parts {
    private Parts() {}

    public static Div div(String classes, Component... children) {
        return styled(new Div(children), classes);
    }

    public static Span span(String classes, String words) {
        return styled(new Span(words), classes);
    }

    public static Paragraph para(String classes, String words) {
        return styled(new Paragraph(words), classes);
    }

    public static HtmlContainer tag(String name, String classes, Component... children) {
        return styled(new HtmlContainer(name, children), classes);
    }

    public static HtmlContainer tag(String name, String classes, String words) {
        return tag(name, classes, new Text(words));
    }

    /** The small heading of a card. */
    public static H2 heading(String words) {
        return styled(new H2(words), "eyebrow");
    }

    public static Div card(Component... children) {
        return div("card", children);
    }

    public static Anchor link(String classes, String route, String words) {
        return styled(new Anchor(route, words), classes);
    }

    /** A route with one parameter. */
    public static String address(String route, String name, String value) {
        return route + "?" + name + "=" + URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    /** Waits for the router, which first scrolls a new page to its top. */
    public static void scrollTo(Component part) {
        part.getElement().executeJs("setTimeout(() => this.scrollIntoView({block: 'center'}))");
    }

    /** A link that saves a file. The contents are fetched when it is clicked. */
    public static Anchor download(
            String classes, String words, String fileName, String type, Supplier<byte[]> contents) {
        return styled(
                new Anchor(
                        DownloadHandler.fromInputStream(event -> {
                            byte[] bytes = contents.get();
                            return new DownloadResponse(new ByteArrayInputStream(bytes), fileName, type, bytes.length);
                        }),
                        words),
                classes);
    }

    /** The second click of a double click does nothing, even if another button has taken this one's place. */
    public static NativeButton button(String words, Runnable action) {
        NativeButton button = styled(new NativeButton(words), "button");
        button.getElement().setAttribute("type", "button");
        button.addClickListener(click -> {
            if (click.getClickCount() <= 1) {
                action.run();
            }
        });
        return button;
    }

    public static NativeButton primary(String words, Runnable action) {
        return styled(button(words, action), "primary");
    }

    /** Shows which of a set of buttons is chosen. */
    public static NativeButton pressed(NativeButton button, boolean pressed) {
        button.getElement().setAttribute("aria-pressed", String.valueOf(pressed));
        return button;
    }

    /** Takes the place of any notice that is still showing. */
    public static void notice(String words) {
        Notification earlier = ComponentUtil.getData(UI.getCurrent(), Notification.class);
        if (earlier != null) {
            earlier.close();
        }
        Notification shown = Notification.show(words, 6000, Notification.Position.BOTTOM_CENTER);
        shown.addThemeVariants(NotificationVariant.LUMO_CONTRAST);
        ComponentUtil.setData(UI.getCurrent(), Notification.class, shown);
    }

    public static <C extends Component> C styled(C component, String classes) {
        if (!classes.isEmpty()) {
            component.addClassNames(classes);
        }
        return component;
    }
}
