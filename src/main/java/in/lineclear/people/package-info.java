/** Who may sign in, and as what. */
@NullMarked
package in.lineclear.people;

import org.jspecify.annotations.NullMarked;
