/** Forms as they are printed, for the desk and the debrief. */
@NullMarked
package in.lineclear.attempt.paper;

import org.jspecify.annotations.NullMarked;
