/** The web server: how it starts, and who gets in. */
@NullMarked
package in.lineclear.server;

import org.jspecify.annotations.NullMarked;
