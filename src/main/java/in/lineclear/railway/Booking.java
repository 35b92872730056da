package in.lineclear.railway;

/** A train's place in the working timetable. A vehicle with nowhere to go has an empty destination. */
public record Booking(String destination, int departs, boolean runsThrough) {
    public static final Booking NONE = new Booking("", 0, false);
}
