/** Batches of trainees on a course, taken in from staff lists. */
@NullMarked
package in.lineclear.batch;

import org.jspecify.annotations.NullMarked;
