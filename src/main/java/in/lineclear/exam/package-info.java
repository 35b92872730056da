/** Setting a drill as an examination, and sitting it. */
@NullMarked
package in.lineclear.exam;

import org.jspecify.annotations.NullMarked;
