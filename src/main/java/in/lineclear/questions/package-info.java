/** The kinds of question, how each is marked, and the shipped bank. */
@NullMarked
package in.lineclear.questions;

import org.jspecify.annotations.NullMarked;
