package in.lineclear.certificate;

import in.lineclear.people.Particulars;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;

/** What a certificate states. */
record Certified(
        String serial,
        Particulars holder,
        Particulars examiner,
        String examination,
        String subject,
        List<String> clauses,
        int mark,
        LocalDate examinedOn,
        LocalDate issuedOn,
        boolean specimen) {
    /** GR 14.04 gives a certificate of competency three years. They count from the examination, so a late issue adds none. */
    private static final Period VALIDITY = Period.ofYears(3);

    LocalDate validUntil() {
        return examinedOn.plus(VALIDITY).minusDays(1);
    }
}
