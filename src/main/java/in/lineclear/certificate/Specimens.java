package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;

import in.lineclear.batch.Batch;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.blueprint.Blueprints;
import in.lineclear.centre.DataFolder;
import in.lineclear.centre.Letterhead;
import in.lineclear.centre.Stationery;
import in.lineclear.drill.Library;
import in.lineclear.drill.Names;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.people.Particulars;
import in.lineclear.people.Role;
import in.lineclear.print.Type;
import in.lineclear.rules.Result;
import in.lineclear.text.Digest;
import in.lineclear.text.IndianTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Signed certificates that certify nobody, for checking the letterhead. The data folder notes each one's digest. */
public final class Specimens {
    private static final String DRILL = "single-line-interruption";

    private Specimens() {}

    /** Its annexure is that of a duty worked by the model. */
    public static byte[] make(String name, DataFolder folder) {
        Particulars holder = new Particulars(
                "SPECIMEN",
                name,
                text("sample.father"),
                text("sample.designation"),
                text("sample.station"),
                text("sample.division"),
                Role.TRAINEE);
        Type.requirePrintable(holder.name());
        Library library = Library.shipped();
        Scenario duty = Scenario.of(library, DRILL, "1");
        Result result = Solver.solve(new Run(duty, library.book())).runOut();
        LocalDate today = IndianTime.dateOf(Instant.now());
        Blueprint blueprint = Blueprints.ready("abnormal-working");
        byte[] pdf = CertificatePage.pdf(
                new Certified(
                        text("certificate.specimen"),
                        Verifier.SPECIMEN_CODE,
                        "",
                        holder,
                        new Particulars("SPECIMEN", text("sample.examiner"), "", "", Role.EXAMINER),
                        blueprint,
                        Optional.of(new Batch.Details(
                                text("sample.batch"), text("batch.refresher"), today.minusDays(11), today)),
                        text("drills.drill") + " " + result.mark(),
                        today,
                        today,
                        Annexure.ofDrills(
                                List.of(new Annexure.Worked(duty.drill().title(), result, 0, new Names(duty.start())))),
                        true),
                Stationery.of(Letterhead.in(folder).orElseGet(() -> Letterhead.sample(folder.address())), folder));
        folder.write(noteOf(Digest.hex(pdf)), new byte[0]);
        return pdf;
    }

    public static boolean has(String digest, DataFolder folder) {
        return digest.matches("[0-9a-f]{64}") && folder.read(noteOf(digest)).isPresent();
    }

    private static String noteOf(String digest) {
        return "specimens/" + digest;
    }
}
