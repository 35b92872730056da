/** The list of attempts, and the debrief. */
@NullMarked
package in.lineclear.attempt.ui;

import org.jspecify.annotations.NullMarked;
