package in.lineclear.browser;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import in.lineclear.drill.Library;
import in.lineclear.drill.Surprise;

/** An instructor's console, by real clicks. */
final class Teacher {
    final String code;
    private final Visitor visitor;
    private final String wall;

    /** Starts a class. */
    Teacher(Visitor visitor, String name) {
        this.visitor = visitor;
        visitor.press("Start a class");
        visitor.field("Name of the class").fill(name);
        Office.confirm(visitor, "Start");
        visitor.page.waitForURL("**/class/*");
        wall = visitor.page.url();
        code = visitor.page.locator(".class-code strong").textContent();
    }

    void toTheWall() {
        visitor.open(wall);
    }

    /** The same duty for all, now. */
    void setDrill(String drill, String mode, String number, boolean paired) {
        toTheWall();
        visitor.press("Set work");
        Office.choose(visitor, "Drill", Library.shipped().drill(drill).title());
        visitor.named(AriaRole.RADIO, mode).check();
        visitor.named(AriaRole.RADIO, "The same for all").check();
        visitor.field("Duty number").fill(number);
        visitor.page.getByRole(AriaRole.CHECKBOX).setChecked(paired);
        visitor.photograph("set-work");
        Office.confirm(visitor, "Set it");
        visitor.page.waitForURL("**work=*");
    }

    void throwIn(Surprise fault) {
        visitor.press("Throw in a fault");
        visitor.named(AriaRole.RADIO, fault.title()).check();
        visitor.photograph("throw-in");
        Office.confirm(visitor, "Throw it in");
    }

    void select(String label, String option) {
        visitor.click(visitor.page
                .locator("vaadin-select", new Page.LocatorOptions().setHasText(label))
                .locator("vaadin-select-value-button"));
        visitor.click(visitor.named(AriaRole.OPTION, option));
    }
}
