package in.lineclear.codes;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.WhistleCode;
import in.lineclear.text.Keyed;
import java.util.Arrays;

/** What a code is sounded on. A code is in the written form of {@link BellCode} or {@link WhistleCode}. */
public enum Instrument implements Keyed {
    BELL,
    WHISTLE;

    public String inWords(String code) {
        if (this == WHISTLE) {
            return new WhistleCode(code).inWords();
        }
        if (code.contains("-")) {
            return code.replace("-", " " + text("codes.pause") + " ");
        }
        return code.equals("1") ? text("codes.one-beat") : text("codes.beats", "count", code);
    }

    /** Whether it is well formed, whatever it may mean. */
    boolean canSound(String code) {
        try {
            return soundAlike(code, code);
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    boolean soundAlike(String one, String other) {
        return switch (this) {
            case BELL -> new BellCode(one).equals(new BellCode(other));
            case WHISTLE -> new WhistleCode(one).soundsLike(new WhistleCode(other));
        };
    }

    /** One letter for each beat, pause or blast. */
    String strokes(String code) {
        return switch (this) {
            case BELL ->
                Arrays.stream(code.split("-", -1))
                        .map(beats -> "B".repeat(Integer.parseInt(beats)))
                        .collect(joining("-"));
            case WHISTLE -> code;
        };
    }
}
