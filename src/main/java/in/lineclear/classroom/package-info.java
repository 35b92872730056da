/** Classes: the work that is set, the live wall, pair work, the projector and what a class got wrong. */
@NullMarked
package in.lineclear.classroom;

import org.jspecify.annotations.NullMarked;
