package in.lineclear.certificate;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.IndianTime;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What the centre says of a code or a file. {@code facts} are by key, with dates in ISO form, and none is empty. */
public record Verdict(Standing standing, boolean signed, boolean specimen, Map<String, String> facts) {
    private static final Set<String> DATES = Set.of("issuedOn", "validUntil", "revokedOn");

    /** Whether this centre signed exactly these bytes and has not revoked them. */
    public boolean isGenuine() {
        return signed && standing != Standing.REVOKED;
    }

    public String inWords() {
        return text("standing." + standing.key() + ".about")
                + (specimen && standing != Standing.SPECIMEN ? " " + text("verify.sample") : "")
                + (!signed && standing != Standing.UNKNOWN ? " " + text("verify.unsigned") : "");
    }

    /** By their labels. */
    public Map<String, String> factsInWords() {
        Map<String, String> words = new LinkedHashMap<>();
        facts.forEach((key, value) -> words.put(
                text("verify.fact." + key), DATES.contains(key) ? IndianTime.day(LocalDate.parse(value)) : value));
        return words;
    }
}
