package in.lineclear.railway;

/** An event that the Station Master of one station sees, hears or does. */
public interface AtStation {
    String station();
}
