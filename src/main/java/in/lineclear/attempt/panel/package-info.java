/** What the browser is told in order to draw and animate the section. */
@NullMarked
package in.lineclear.attempt.panel;

import org.jspecify.annotations.NullMarked;
