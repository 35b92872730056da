package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What a Station Master can do with a paper that has been issued. */
public enum Handling implements Keyed {
    GET_SIGNATURE,
    KEEP,
    HAND_BACK,
    CANCEL
}
