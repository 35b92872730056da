/** The examiner's list of examinations, and the trainee's call to one. */
@NullMarked
package in.lineclear.exam.ui;

import org.jspecify.annotations.NullMarked;
