package in.lineclear.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import in.lineclear.codes.CodeTable;
import in.lineclear.codes.Instrument;
import in.lineclear.codes.Meaning;
import in.lineclear.drill.Library;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code trainer, by ear, pointer and keyboard. */
class CodesIT {
    private static final CodeTable BELLS =
            CodeTable.of(Instrument.BELL, Library.shipped().book());
    private static final CodeTable WHISTLES =
            CodeTable.of(Instrument.WHISTLE, Library.shipped().book());

    private Visitor trainee;
    private Keyboard keyboard;
    private Ear ear;

    @Test
    void aTraineeLearnsTheBellAndTheWhistle(@TempDir Path folder) throws Exception {
        try (Centre centre = new Centre(folder, "--demo");
                Visitor visitor = new Visitor(centre)) {
            trainee = visitor;
            keyboard = trainee.page.keyboard();
            ear = new Ear(trainee.page);
            trainee.signInAsSample("Trainee");
            trainee.follow("Codes");
            namesARoundOfBells();
            ringsTheBell();
            trainee.press("Engine whistle");
            soundsTheWhistle();
            namesAWhistleByKeyboard();
            playsFromTheTable();
        }
    }

    private void namesARoundOfBells() {
        trainee.sees("Press Play");
        Assertions.assertThat(ear.forget()).as("sounds as the page opens").isZero();
        trainee.press("Play");
        String missed = ear.next();
        ear.awaitSound();
        find("code-player [role=status]")
                .getByText(Instrument.BELL.inWords(missed))
                .waitFor();
        trainee.photograph("codes-hear");
        Meaning wrong = offered(BELLS).stream()
                .filter(option -> !option.code().equals(missed))
                .findFirst()
                .orElseThrow();
        trainee.press(wrong.words());
        trainee.sees("Not right");
        hears(wrong.code());
        trainee.press("Next");
        for (int done = 1; done <= 12; done++) {
            String code = questionHeard();
            trainee.press(rightOption(BELLS, code));
            trainee.sees(done + " of 12 codes done");
            hears(code);
            keyboard.press("Enter");
        }
        trainee.sees("11 of 12 right first time");
        assertThat(find(".code-table code-player")).hasAttribute("code", missed);
        trainee.photograph("codes-score");
    }

    private void ringsTheBell() {
        trainee.press("Read and beat out");
        String code = asked(BELLS);
        Locator plunger = trainee.named(AriaRole.BUTTON, "Bell plunger");
        plunger.dblclick();
        trainee.page.waitForTimeout(1000);
        keyboard.press("Space");
        assertThat(find("code-key .code-pattern")).hasText("2 pause 1");
        hears("1", "1", "1");
        trainee.photograph("codes-plunger");
        trainee.press("Check");
        trainee.sees("The book has no such code");
        hears("2-1", code);

        trainee.press("Next");
        for (String beats : asked(BELLS).split("-")) {
            trainee.named(AriaRole.BUTTON, "Beat").focus();
            for (int beat = 0; beat < Integer.parseInt(beats); beat++) {
                keyboard.press("Enter");
            }
            trainee.press("Pause");
        }
        trainee.press("Check");
        assertThat(find(".code-outcome")).hasText("Right");
    }

    private void soundsTheWhistle() {
        Locator key = trainee.named(AriaRole.BUTTON, "Whistle key");
        assertThat(key).isFocused();
        touch(key);
        key.click(new Locator.ClickOptions().setDelay(700));
        keyboard.down("Space");
        assertThat(find("code-key .code-pattern")).hasText("continuous");
        keyboard.up("Space");
        assertThat(find("code-key .code-pattern")).hasText("short, long, continuous");
        trainee.photograph("codes-whistle-key");
        trainee.press("Undo");
        assertThat(find("code-key .code-pattern")).hasText("short, long");
        trainee.press("Clear");
        String code = asked(WHISTLES);
        code.chars().forEach(blast -> trainee.press(blast == 'S' ? "Short" : blast == 'L' ? "Long" : "Continuous"));
        ear.forget();
        trainee.press("Check");
        assertThat(find(".code-outcome")).hasText("Right");
        hears(code);
    }

    private void namesAWhistleByKeyboard() {
        trainee.press("Hear and name");
        String code = questionHeard();
        List<Meaning> options = offered(WHISTLES);
        int wrong = options.get(0).code().equals(code) ? 1 : 0;
        for (int tab = 0; tab <= wrong; tab++) {
            keyboard.press("Tab");
        }
        keyboard.press("Enter");
        hears(options.get(wrong).code());
        trainee.sees("To come back: 1");
        trainee.photograph("codes-feedback");
        keyboard.press("Enter");
        trainee.press(rightOption(WHISTLES, questionHeard()));
        trainee.sees("Right first time: 1");
    }

    private void playsFromTheTable() {
        trainee.press("All the codes");
        assertThat(find(".code-table tbody tr")).hasCount(16);
        ear.forget();
        trainee.press("Play 1 long, 1 short, 1 long, 1 short");
        hears("LSLS");
        ear.awaitSound();
        trainee.press("Play many short");
        hears("SSSSSSSSSS");

        trainee.field("Sound").uncheck();
        trainee.reduceMotion();
        trainee.press("Play 1 continuous");
        assertThat(find(".code-mark.continuous.sounding")).hasCSS("transition-duration", "0s");
        Assertions.assertThat(ear.forget()).as("sounds with the switch off").isZero();
        trainee.photograph("codes-table");
    }

    private Locator find(String selector) {
        return trainee.page.locator(selector);
    }

    private String questionHeard() {
        find(".code-options").waitFor();
        return ear.latest();
    }

    /** The touch carries its own times, so that it is a short one however busy the machine is. */
    private void touch(Locator control) {
        double seconds = System.currentTimeMillis() / 1000.0;
        BoundingBox box = control.boundingBox();
        CDPSession screen = trainee.page.context().newCDPSession(trainee.page);
        for (String event : List.of(
                "{type: touchStart, timestamp: %s, touchPoints: [{x: %s, y: %s}]}"
                        .formatted(seconds, box.x + box.width / 2, box.y + box.height / 2),
                "{type: touchEnd, timestamp: %s, touchPoints: []}".formatted(seconds + 0.1))) {
            screen.send(
                    "Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
        }
    }

    private void hears(String... codes) {
        for (String code : codes) {
            Assertions.assertThat(ear.next()).isEqualTo(code);
        }
    }

    private String asked(CodeTable table) {
        return meaning(table, find(".code-asked").textContent()).code();
    }

    private List<Meaning> offered(CodeTable table) {
        return find(".code-options button").allTextContents().stream()
                .map(words -> meaning(table, words))
                .toList();
    }

    private String rightOption(CodeTable table, String code) {
        return offered(table).stream()
                .filter(option -> option.code().equals(code))
                .findFirst()
                .orElseThrow()
                .words();
    }

    private static Meaning meaning(CodeTable table, String words) {
        return table.meanings().stream()
                .filter(any -> any.words().equals(words))
                .findFirst()
                .orElseThrow();
    }
}
