/** The centre's letterhead and signing key, which are files in its data folder. */
@NullMarked
package in.lineclear.centre;

import org.jspecify.annotations.NullMarked;
