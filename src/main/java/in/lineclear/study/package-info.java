/** Self-study: rounds of questions, the mock examination, what is due again, and how well each topic is known. */
@NullMarked
package in.lineclear.study;

import org.jspecify.annotations.NullMarked;
