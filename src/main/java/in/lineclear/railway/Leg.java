package in.lineclear.railway;

/** A movement of a train's head at one speed, in metres along the line and seconds of railway time. */
public record Leg(int from, int to, int start, int end, boolean onSight) {
    static Leg at(double kmph, int from, int to, int start, boolean onSight) {
        return new Leg(
                from, to, start, start + Math.max(1, (int) Math.ceil(Math.abs(to - from) * 3.6 / kmph)), onSight);
    }

    int headAt(int time) {
        return from + (int) ((long) (to - from) * (Math.min(time, end) - start) / (end - start));
    }
}
