/** A centre's own content: drills that instructors write, and correction slips. */
@NullMarked
package in.lineclear.authoring;

import org.jspecify.annotations.NullMarked;
