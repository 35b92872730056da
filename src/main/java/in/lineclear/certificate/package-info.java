/** Competency certificates. */
@NullMarked
package in.lineclear.certificate;

import org.jspecify.annotations.NullMarked;
