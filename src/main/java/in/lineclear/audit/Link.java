package in.lineclear.audit;

/** A place in the trail. Its hash vouches for every entry up to there. */
public record Link(long number, String hash) {}
