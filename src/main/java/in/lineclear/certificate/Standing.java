package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.IndianTime;
import in.lineclear.text.Keyed;
import java.time.Instant;
import java.time.LocalDate;

/** What a certificate is worth today. */
public enum Standing implements Keyed {
    VALID,
    EXPIRED,
    SUPERSEDED,
    REVOKED,
    SPECIMEN,
    UNKNOWN;

    /** A certificate holds through the whole of its last day, by Indian time. */
    public static Standing of(boolean revoked, boolean superseded, LocalDate validUntil, Instant now) {
        return revoked
                ? REVOKED
                : superseded ? SUPERSEDED : IndianTime.dateOf(now).isAfter(validUntil) ? EXPIRED : VALID;
    }

    public String title() {
        return text("standing." + key());
    }

    /** The style of its badge. */
    public String tone() {
        return switch (this) {
            case VALID -> "right";
            case EXPIRED, SUPERSEDED, SPECIMEN -> "major";
            case REVOKED, UNKNOWN -> "critical";
        };
    }
}
