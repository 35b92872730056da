package in.lineclear.railway;

/** A speed written on a paper. */
public record Speed(double kmph) {
    /** No rule gives walking pace a figure. This is how fast the simulation moves at it. */
    public static final Speed WALKING = new Speed(5);

    public static final String WALKING_WORD = "walking";
}
