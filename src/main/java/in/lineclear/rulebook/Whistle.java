package in.lineclear.rulebook;

import in.lineclear.railway.WhistleCode;
import java.util.List;

/** A row of the engine whistle code, and the clause that gives it. */
public record Whistle(WhistleCode code, List<Meaning> meanings, String clause) {
    /** {@code also} names the other rows whose wording covers this case too, so that their codes are not wrong. */
    public record Meaning(String means, List<WhistleSignal> also) {}
}
