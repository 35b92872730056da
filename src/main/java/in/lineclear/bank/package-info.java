/** The centre's questions: the shipped ones and its own, each with every version that it has had. */
@NullMarked
package in.lineclear.bank;

import org.jspecify.annotations.NullMarked;
