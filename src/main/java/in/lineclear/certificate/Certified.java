package in.lineclear.certificate;

import in.lineclear.batch.Batch;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.people.Particulars;
import in.lineclear.print.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a certificate states. {@code supersedes} is the serial number of the one that it corrects, or empty. */
record Certified(
        String serial,
        String code,
        String supersedes,
        Particulars holder,
        Particulars examiner,
        Blueprint blueprint,
        Optional<Batch.Details> course,
        String marks,
        LocalDate examinedOn,
        LocalDate issuedOn,
        List<Annexure.Part> shown,
        boolean specimen) {
    LocalDate validUntil() {
        return blueprint.validUntil(examinedOn);
    }

    /** Refuses a name or a posting that the fonts cannot print. */
    static void requirePrintable(Particulars holder, Particulars examiner, Optional<Batch.Details> course) {
        Stream.of(
                        holder.name(),
                        holder.fatherName(),
                        holder.posting(),
                        examiner.name(),
                        course.map(Batch.Details::course).orElse(""))
                .forEach(Type::requirePrintable);
    }
}
