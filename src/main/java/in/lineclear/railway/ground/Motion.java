package in.lineclear.railway.ground;

/** A movement along the strip between two railway times: at a steady speed, or braking evenly to a stand. */
public record Motion(int from, int to, int start, int end, boolean braking) {
    public static Motion still(int at, int time) {
        return new Motion(at, at, time, time, false);
    }

    public static Motion steady(int from, int to, int start, double metresASecond) {
        return new Motion(from, to, start, start + (int) Math.ceil(Math.abs(to - from) / metresASecond), false);
    }

    public int at(int time) {
        if (time >= end) {
            return to;
        }
        double share = Math.max(0, (double) (time - start) / (end - start));
        return from + (int) Math.round((to - from) * (braking ? share * (2 - share) : share));
    }

    public boolean isUnderWay(int time) {
        return time < end;
    }
}
