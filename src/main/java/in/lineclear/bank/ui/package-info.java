/** The examiners' pages for questions, and the parts that show a question to anybody. */
@NullMarked
package in.lineclear.bank.ui;

import org.jspecify.annotations.NullMarked;
