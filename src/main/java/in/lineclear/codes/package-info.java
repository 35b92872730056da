/** The code trainer: what is asked about the block bell and the engine whistle, and how an answer is judged. */
@NullMarked
package in.lineclear.codes;

import org.jspecify.annotations.NullMarked;
