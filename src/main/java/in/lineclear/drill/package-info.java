/** A drill and a seed become a run, and a run becomes a mark. */
@NullMarked
package in.lineclear.drill;

import org.jspecify.annotations.NullMarked;
