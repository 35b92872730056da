package in.lineclear.rulebook;

/** A clause, summarised in our own words with its figures filled in. */
public record Clause(String id, String book, String title, String summary) {}
