package in.lineclear.railway;

/** An event that concerns the line or the wires between two posts. */
public interface OnSection {
    String from();

    String to();
}
