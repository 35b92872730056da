/** Makes signed PDF/A documents in the Indian scripts, and spreadsheets. */
@NullMarked
package in.lineclear.print;

import org.jspecify.annotations.NullMarked;
