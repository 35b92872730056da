package in.lineclear.drill;

import in.lineclear.railway.Action;

/** A line of an attempt: an action, taken {@code t} seconds after the start. An empty post is the drill's own. */
public record Move(int t, String post, Action action) {}
