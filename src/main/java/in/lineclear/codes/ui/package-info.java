/** The code trainer's page. */
@NullMarked
package in.lineclear.codes.ui;

import org.jspecify.annotations.NullMarked;
