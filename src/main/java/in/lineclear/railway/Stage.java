package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What a train is doing when it is seen close up. */
public enum Stage implements Keyed {
    ARRIVING,
    PASSING,
    LEAVING,
    EXAMINED
}
