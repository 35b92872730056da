package in.lineclear.people;

import java.time.LocalDate;

/** A competency certificate issued elsewhere, as a staff list reports it. Its number may be empty. */
public record Held(String number, LocalDate validUntil) {}
