/** The pages of batches and staff lists. */
@NullMarked
package in.lineclear.batch.ui;

import org.jspecify.annotations.NullMarked;
