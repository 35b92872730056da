/** The pages on which questions are answered and looked back on. */
@NullMarked
package in.lineclear.study.ui;

import org.jspecify.annotations.NullMarked;
