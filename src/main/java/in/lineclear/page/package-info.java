/** The parts from which every page is built. */
@NullMarked
package in.lineclear.page;

import org.jspecify.annotations.NullMarked;
