package in.lineclear.railway;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;

/** Blasts on the engine whistle, S for a short one, L for a long and C for a continuous: {@code SSL}. */
public record WhistleCode(@JsonValue String blasts) {
    private static final Pattern BLASTS = Pattern.compile("[SLC]{1,20}");
    private static final Pattern FREQUENT = Pattern.compile("S{5,}");
    private static final Pattern RUN = Pattern.compile("S+|L+|C+");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public WhistleCode {
        if (!BLASTS.matcher(blasts).matches()) {
            throw new IllegalArgumentException(text("fault.whistle-code", "value", blasts));
        }
    }

    /** No code counts beyond four short blasts. Any longer run is the one that the book says to sound frequently. */
    public boolean isFrequent() {
        return FREQUENT.matcher(blasts).matches();
    }

    /** Whether a listener takes the two for the same code. */
    public boolean soundsLike(WhistleCode other) {
        return equals(other) || (isFrequent() && other.isFrequent());
    }

    /** Such as "2 short, 1 long". */
    public String inWords() {
        return isFrequent()
                ? text("whistle.frequent")
                : RUN.matcher(blasts)
                        .results()
                        .map(run -> text(
                                "whistle." + run.group().charAt(0),
                                "count",
                                run.group().length()))
                        .collect(joining(", "));
    }

    @Override
    public String toString() {
        return blasts;
    }
}
