package in.lineclear.railway;

import in.lineclear.railway.Layout.Section;
import in.lineclear.text.Keyed;

/**
 * How far a train has got. {@code from} and {@code to} are the ends of the block section that it last entered.
 *
 * @param wrongLine whether it runs against the traffic of a double line
 * @param piloted whether a railway servant has been deputed to pilot it
 * @param fromSite whether it has left the site to which it was sent
 */
public record Progress(
        Phase phase,
        String from,
        String to,
        boolean running,
        boolean toldToStart,
        boolean wrongLine,
        boolean piloted,
        boolean fromSite) {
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
        return new Progress(phase, "", "", false, false, false, false, false);
    }

    static Progress entering(String from, String to, boolean wrongLine) {
        return new Progress(Phase.IN_SECTION, from, to, true, false, wrongLine, false, false);
    }

    /** The line that it last entered. */
    public Section section(Layout layout) {
        return wrongLine ? layout.section(to, from) : layout.section(from, to);
    }

    Progress homeward(String newFrom, String newTo, boolean againstTraffic) {
        return new Progress(phase, newFrom, newTo, false, false, againstTraffic, false, true);
    }

    Progress in(Phase next) {
        return new Progress(next, from, to, running, false, wrongLine, piloted && next != Phase.STANDING, fromSite);
    }

    Progress withRunning(boolean now) {
        return new Progress(phase, from, to, now, toldToStart, wrongLine, piloted, fromSite);
    }

    Progress withStartOrder(boolean given) {
        return new Progress(phase, from, to, running, given, wrongLine, piloted, fromSite);
    }

    Progress withPilot() {
        return new Progress(phase, from, to, running, toldToStart, wrongLine, true, fromSite);
    }
}
