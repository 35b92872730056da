package in.lineclear.server;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.theme.Theme;
import in.lineclear.centre.DataFolder;
import in.lineclear.page.Apology;
import in.lineclear.people.SignedIn;
import in.lineclear.people.ui.ChoosePasswordView;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The Spring application, and the page that Vaadin loads into. */
@SpringBootApplication(scanBasePackages = "in.lineclear")
@org.springframework.boot.autoconfigure.domain.EntityScan("in.lineclear")
@com.vaadin.flow.spring.annotation.EnableVaadin("in.lineclear")
@EnableScheduling
@Theme("lineclear")
public class Site implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle(text("page.product"));
        settings.addLink("stylesheet", "ui/fonts/scripts.css");
        settings.addFavIcon("icon", "ui/icon.svg", "any");
    }

    @Bean
    static VaadinServiceInitListener firstPasswords(SignedIn signedIn) {
        return started -> started.getSource()
                .addUIInitListener(opened ->
                        opened.getUI().addBeforeEnterListener(event -> ChoosePasswordView.divert(event, signedIn)));
    }

    @Bean
    static DataFolder dataFolder(@Value("${lineclear.data}") String folder) {
        return new DataFolder(Path.of(folder));
    }

    @Bean
    static VaadinServiceInitListener apologies() {
        return started -> started.getSource()
                .addSessionInitListener(
                        opened -> opened.getSession().setErrorHandler(error -> Apology.forClick(error.getThrowable())));
    }
}
