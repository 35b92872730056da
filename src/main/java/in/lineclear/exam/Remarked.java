package in.lineclear.exam;

/** Announced inside the transaction that has changed a candidate's marks. A listener that throws undoes the change. */
public record Remarked(Candidate candidate) {}
