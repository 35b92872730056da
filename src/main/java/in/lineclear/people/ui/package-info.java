/** Signing in, the frame around every page, and the administrator's list of people. */
@NullMarked
package in.lineclear.people.ui;

import org.jspecify.annotations.NullMarked;
