/** A measured strip of line, and the person who walks it. Like the rest of the railway, it knows nothing of rules. */
@NullMarked
package in.lineclear.railway.ground;

import org.jspecify.annotations.NullMarked;
