/** The rule model. Every rule watches every run, and applies whenever its conditions hold. */
@NullMarked
package in.lineclear.rules;

import org.jspecify.annotations.NullMarked;
