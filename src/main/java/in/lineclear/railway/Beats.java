package in.lineclear.railway;

/** Beats that are heard on the block bell, whether or not they are what was meant. */
public interface Beats extends OnSection {
    BellCode code();
}
