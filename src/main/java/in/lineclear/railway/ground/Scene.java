package in.lineclear.railway.ground;

import in.lineclear.railway.Direction;
import in.lineclear.railway.TrainKind;
import in.lineclear.text.Digest;
import in.lineclear.text.Keyed;
import java.util.List;

/**
 * What the trainee is told, or can see, at the start. Places on the strip are metres from where the rear of the train
 * stopped, or from where the work begins; those ahead are positive.
 *
 * @param view how far along the line a signal can be seen
 * @param backTo how far the train must be backed, if it must
 */
public record Scene(
        Post post,
        Cause cause,
        Stretch stretch,
        Load load,
        boolean night,
        int view,
        List<Circumstance> circumstances,
        int backTo) {
    /** How far the strip runs beyond each end of the train or the work. */
    public static final int REACH = 1400;

    public static final double METRES_A_SECOND_ON_FOOT = 1.5;

    /** Why the line is obstructed. After a jerk, nobody yet knows whether anything is off the rails. */
    public enum Cause implements Keyed {
        FAILURE,
        DERAILMENT,
        JERK,
        HELD,
        MUST_BACK,
        STALL,
        SHORT_WORK,
        LONG_WORK
    }

    /** The rule gives one set of distances for broad gauge, and another for the other two. */
    public enum Gauge implements Keyed {
        BROAD,
        METRE,
        NARROW
    }

    /** What else bears on the duty. */
    public enum Circumstance implements Keyed {
        CUT_OFF,
        TUNNEL_IN_REAR,
        TOKEN,
        HELPER,
        PLAIN_BEARINGS,
        POOR_VISIBILITY
    }

    /** {@code metres} is the kilometre of the strip's zero. The line rises 1 in {@code gradient} ahead, or is level if that is 0. */
    public record Stretch(
            String rear, String ahead, Direction way, int metres, boolean doubleLine, Gauge gauge, int gradient) {}

    /** The train. At a work site it is the longest that runs over the line, and {@code length} is that of the work. */
    public record Load(String train, TrainKind kind, int vehicles, int length) {
        public int trainLength() {
            return 20 + vehicles * (kind.carriesPassengers() ? 22 : 11);
        }

        /** Where it would be uncoupled. */
        public int split() {
            return length / 2;
        }

        /** The number painted on the vehicle just ahead of the split. */
        public int numberAtTheSplit() {
            return 10_000 + Digest.random(train + " front").nextInt(90_000);
        }
    }

    public boolean has(Circumstance circumstance) {
        return circumstances.contains(circumstance);
    }

    public boolean is(Cause... any) {
        return List.of(any).contains(cause);
    }

    public boolean isBroadGauge() {
        return stretch.gauge() == Gauge.BROAD;
    }

    /** Whether it is night, or the weather impairs visibility. */
    public boolean isDark() {
        return night || has(Circumstance.POOR_VISIBILITY);
    }

    /** The line by which a train would come on one side. */
    public Road roadFrom(Side side) {
        return side == Side.FRONT && stretch.doubleLine() ? Road.ADJACENT : Road.OWN;
    }

    /** The kilometre of a place on the strip, in metres. */
    public int kilometreOf(int at) {
        return stretch.metres() + at * stretch.way().sign();
    }

    public static int secondsToWalk(int metres) {
        return (int) Math.ceil(Math.abs(metres) / METRES_A_SECOND_ON_FOOT);
    }
}
