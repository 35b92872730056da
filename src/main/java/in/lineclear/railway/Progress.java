package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** How far a train has got. {@code from} and {@code to} are the ends of the block section that it last entered. */
public record Progress(Phase phase, String from, String to, boolean running, boolean toldToStart) {

    /** The stages of a run from one station to the next. */
    public enum Phase implements Keyed {
        PREPARING,
        STANDING,
        SHUNTING,
        LEAVING,
        IN_SECTION,
        ARRIVING
    }

    public static Progress still(Phase phase) {
        return new Progress(phase, "", "", false, false);
    }

    Progress in(Phase next) {
        return new Progress(next, from, to, running, false);
    }

    Progress withRunning(boolean now) {
        return new Progress(phase, from, to, now, toldToStart);
    }

    Progress withStartOrder(boolean given) {
        return new Progress(phase, from, to, running, given);
    }
}
