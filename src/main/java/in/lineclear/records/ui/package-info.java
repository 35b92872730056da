/** The pages of results and records. */
@NullMarked
package in.lineclear.records.ui;

import org.jspecify.annotations.NullMarked;
