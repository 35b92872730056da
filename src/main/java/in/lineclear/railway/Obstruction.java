package in.lineclear.railway;

/** Something other than a train that blocks one line between two kilometres, given in metres. */
public record Obstruction(String section, int from, int to) {
    /** The end that a train running this way comes to. */
    int faceTo(Direction way) {
        return way == Direction.UP ? from : to;
    }
}
