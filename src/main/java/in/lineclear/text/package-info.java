/** Words for people, looked up by key. */
@NullMarked
package in.lineclear.text;

import org.jspecify.annotations.NullMarked;
