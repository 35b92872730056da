/** The pages of a class. */
@NullMarked
package in.lineclear.classroom.ui;

import org.jspecify.annotations.NullMarked;
