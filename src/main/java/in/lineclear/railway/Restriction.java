package in.lineclear.railway;

import in.lineclear.text.Keyed;
import java.math.BigDecimal;

/** A temporary speed restriction on one line. Papers name it by the kilometre of its Down end. */
public record Restriction(String section, int from, int to, int kmph, Reason reason) {
    /** Why it is imposed. */
    public enum Reason implements Keyed {
        TRACK_RENEWAL,
        BRIDGE_REPAIR,
        WEAK_BANK,
        RAIL_WELDING
    }

    public String id() {
        return BigDecimal.valueOf(from, 3).stripTrailingZeros().toPlainString();
    }
}
