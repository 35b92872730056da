/** Makes signed PDF/A documents in the Indian scripts. */
@NullMarked
package in.lineclear.print;

import org.jspecify.annotations.NullMarked;
