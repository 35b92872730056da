package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** How a Conditional Line Clear message lets the vehicle that carries it come back. */
public enum ReturnAs implements Keyed {
    LIGHT_OR_ATTACHED,
    BY_ITSELF,
    BY_ITSELF_OR_LOADED
}
