package in.lineclear.railway;

/** A bell signal that a station will mean to give, and what it will beat instead. */
public record Slip(BellCode meant, BellCode rung) {}
