/** The command line, and the start of the server. */
@NullMarked
package in.lineclear.cli;

import org.jspecify.annotations.NullMarked;
