package in.lineclear.roster;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A person on a staff list, with any certificate that they already hold. A text that the list lacks is empty. */
public record Nominee(
        String employeeNumber,
        String name,
        String fatherName,
        String designation,
        String station,
        String division,
        String certificateNumber,
        @Nullable LocalDate certificateValidUntil) {}
