/** Reads the staff lists that offices send. It stores nothing. */
@NullMarked
package in.lineclear.roster;

import org.jspecify.annotations.NullMarked;
