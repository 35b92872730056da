package in.lineclear.railway;

/** An event and the railway time at which it happened. */
public record Logged(int time, Event event) {}
