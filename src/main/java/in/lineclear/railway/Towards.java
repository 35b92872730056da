package in.lineclear.railway;

/** An event at one station that concerns the section to a neighbour, who knows nothing of it. */
public interface Towards extends AtStation {
    String to();
}
