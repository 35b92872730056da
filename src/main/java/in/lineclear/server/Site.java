package in.lineclear.server;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.theme.Theme;
import in.lineclear.page.Apology;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** The Spring application, and the page that Vaadin loads into. */
@SpringBootApplication(scanBasePackages = "in.lineclear")
@org.springframework.boot.autoconfigure.domain.EntityScan("in.lineclear")
@com.vaadin.flow.spring.annotation.EnableVaadin("in.lineclear")
@Theme("lineclear")
public class Site implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle(text("page.product"));
        settings.addFavIcon("icon", "ui/icon.svg", "any");
    }

    @Bean
    static VaadinServiceInitListener apologies() {
        return started -> started.getSource()
                .addSessionInitListener(
                        opened -> opened.getSession().setErrorHandler(error -> Apology.forClick(error.getThrowable())));
    }
}
