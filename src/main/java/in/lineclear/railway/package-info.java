/** The world: track, signals, trains, instruments, papers and the clock. It knows nothing of rules. */
@NullMarked
package in.lineclear.railway;

import org.jspecify.annotations.NullMarked;
