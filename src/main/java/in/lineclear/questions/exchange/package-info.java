/** Questions in and out of GIFT, Aiken, Moodle XML, CSV and xlsx files. */
@NullMarked
package in.lineclear.questions.exchange;

import org.jspecify.annotations.NullMarked;
