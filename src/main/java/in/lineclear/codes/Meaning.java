package in.lineclear.codes;

import java.util.List;

/** One thing that a code says. {@code alsoRight} holds the other codes that the book allows for it. */
public record Meaning(String code, String words, String clause, List<String> alsoRight) {}
