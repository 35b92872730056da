/** Stored turns of duty: working one, and what is kept of it afterwards. */
@NullMarked
package in.lineclear.attempt;

import org.jspecify.annotations.NullMarked;
