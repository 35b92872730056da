package in.lineclear.railway;

import static in.lineclear.text.Texts.text;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;

/** Beats on the block bell, with a hyphen for each pause: {@code 6-2}. */
public record BellCode(@JsonValue String beats) {
    private static final Pattern GROUPS = Pattern.compile("[1-9][0-9]?(-[1-9][0-9]?){0,4}");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public BellCode {
        if (!GROUPS.matcher(beats).matches()) {
            throw new IllegalArgumentException(text("fault.bell-code", "value", beats));
        }
    }

    @Override
    public String toString() {
        return beats;
    }
}
