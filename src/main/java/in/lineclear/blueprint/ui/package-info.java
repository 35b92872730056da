/** The pages on which blueprints are read and written. */
@NullMarked
package in.lineclear.blueprint.ui;

import org.jspecify.annotations.NullMarked;
