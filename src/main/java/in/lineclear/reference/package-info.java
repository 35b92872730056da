/** The rule book's pages: its contents and search, each rule, the comparisons and the notes. */
@NullMarked
package in.lineclear.reference;

import org.jspecify.annotations.NullMarked;
