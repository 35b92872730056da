/** The Station Master's desk. */
@NullMarked
package in.lineclear.attempt.desk;

import org.jspecify.annotations.NullMarked;
