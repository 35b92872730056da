package in.lineclear.records.ui;

import static in.lineclear.text.Texts.text;

import in.lineclear.exam.Examination;
import in.lineclear.page.Job;
import in.lineclear.records.Returns;
import in.lineclear.text.IndianTime;
import in.lineclear.text.Typed;
import java.util.Optional;

/** Makes a return behind a progress bar, and saves it. */
final class ReturnJob {
    private ReturnJob() {}

    static void start(Job job, Returns returns, Examination examination, Optional<String> division) {
        String name = "return-" + IndianTime.dateOf(examination.closedAt().orElseThrow())
                + division.map(words -> "-" + Typed.folded(words).replaceAll("[^a-z0-9]+", "-"))
                        .orElse("")
                        .replaceAll("-+$", "")
                + ".zip";
        job.start(
                text("return.making"),
                progress -> returns.make(examination.id(), division, progress),
                zip -> Job.file(text("return.ready"), name, "application/zip", zip));
    }
}
