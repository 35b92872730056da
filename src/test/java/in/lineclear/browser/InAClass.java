package in.lineclear.browser;

import com.microsoft.playwright.options.AriaRole;
import in.lineclear.drill.Library;
import in.lineclear.drill.Pairing;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.rulebook.Rulebook;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Serves a sample centre, with an instructor and two trainees who have joined one class from three browsers. */
abstract class InAClass {
    @TempDir
    static Path folder;

    static Centre centre;
    static Visitor instructor;
    static Visitor first;
    static Visitor second;
    static Teacher teacher;

    @BeforeAll
    static void gather() throws Exception {
        centre = new Centre(folder, "--demo");
        instructor = sample("Instructor");
        first = sample("Trainee");
        second = new Visitor(centre);
        second.reduceMotion();
        try (Visitor administrator = sample("Administrator")) {
            Office.firstSignIn(
                    second, "T-2", Office.add(administrator, "Sample <b>Partner</b>", "T-2", "Trainee", "Sample"));
        }
        teacher = new Teacher(instructor, "Sample refresher");
        first.follow("Class");
        first.field("Class code").fill("ZZZZZZ");
        first.press("Join");
        first.sees("No class has that code");
        for (Visitor trainee : List.of(first, second)) {
            trainee.open("classes");
            trainee.field("Class code").fill(" " + teacher.code.toLowerCase(Locale.ROOT));
            trainee.press("Join");
            trainee.sees("Nothing has been set yet");
        }
        instructor.sees("2 in the class");
    }

    @AfterAll
    static void disperse() throws Exception {
        try {
            List.of(instructor, first, second).forEach(Visitor::close);
        } finally {
            centre.close();
        }
    }

    static Visitor sample(String role) {
        Visitor visitor = new Visitor(centre);
        visitor.reduceMotion();
        visitor.signInAsSample(role);
        return visitor;
    }

    static List<Run> pair(String drill, String seed) {
        Rulebook book = Library.shipped().book();
        return Pairing.of(Scenario.of(Library.shipped(), drill, seed), book)
                .orElseThrow()
                .begin(book);
    }

    /** At the newest work, which appears on the class page by itself. */
    static Hands sit(Visitor trainee, Run run) {
        if (!trainee.page.url().endsWith("/classes")) {
            trainee.open("classes");
        }
        trainee.click(trainee.named(AriaRole.BUTTON, "Carry on").first());
        trainee.page.locator(".desk").waitFor();
        return new Hands(trainee, run, true);
    }

    static Hands begin(Visitor trainee, Library library, String drill, String mode) {
        trainee.open("drills?drill=" + drill);
        trainee.field("Duty number").fill("1");
        trainee.click(trainee.page.locator(".drill.sought button:text-is('" + mode + "')"));
        trainee.page.locator(".desk").waitFor();
        return new Hands(trainee, new Run(Scenario.of(library, drill, "1"), library.book()), mode.equals("Guided"));
    }

    /** Whoever the clock stands for takes the model's step. */
    static void workTogether(List<Hands> all, java.util.function.BooleanSupplier done) {
        List<Run> runs = all.stream().map(hands -> hands.run).toList();
        while (!done.getAsBoolean()) {
            Hands hands = all.stream()
                    .filter(any -> !any.run.isOver() && any.run.isFree())
                    .findFirst()
                    .orElseThrow();
            hands.awaitNews();
            Solver.together(runs, hands.run, run -> {
                if (run.advice().action() instanceof HandOver) {
                    hands.handOver();
                    run.act(new HandOver());
                } else {
                    hands.follow(run.advice());
                }
            });
        }
    }
}
