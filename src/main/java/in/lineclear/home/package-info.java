/** The first page that each person sees, and the sample centre. */
@NullMarked
package in.lineclear.home;

import org.jspecify.annotations.NullMarked;
