/** What an examination asks, and the drawing of each candidate's questions and duties. */
@NullMarked
package in.lineclear.blueprint;

import org.jspecify.annotations.NullMarked;
