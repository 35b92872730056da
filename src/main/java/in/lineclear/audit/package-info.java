/** The hash-chained trail of everything that affects a result. */
@NullMarked
package in.lineclear.audit;

import org.jspecify.annotations.NullMarked;
