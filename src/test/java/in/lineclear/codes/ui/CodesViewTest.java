package in.lineclear.codes.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.html.NativeButton;
import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Libraries;
import in.lineclear.drill.Library;
import in.lineclear.text.NotAllowed;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page is no crib for a candidate. */
class CodesViewTest {
    private static Stream<Component> buttonsIn(Component part) {
        return part instanceof NativeButton
                ? Stream.of(part)
                : part.getChildren().flatMap(CodesViewTest::buttonsIn);
    }

    @Test
    void anExaminationClosesEvenAPageThatIsAlreadyOpen() {
        Attempts attempts = mock();
        Libraries libraries = mock();
        when(libraries.current()).thenReturn(Library.shipped());
        CodesView view = new CodesView(attempts, libraries);
        view.beforeEnter(null);

        when(attempts.isSitting()).thenReturn(true);
        assertThat(buttonsIn(view))
                .as("two instruments, two exercises, the table and four options")
                .hasSize(9)
                .allSatisfy(
                        button -> assertThatThrownBy(() -> ComponentUtil.fireEvent(button, new ClickEvent<>(button)))
                                .isInstanceOf(NotAllowed.class));
        assertThatThrownBy(() -> view.beforeEnter(null)).hasMessageContaining("You are sitting an examination");
    }
}
