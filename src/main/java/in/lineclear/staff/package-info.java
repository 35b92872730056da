/** The model staff. Each is a policy from what a post can know to what it should do next, read from the books apart from the rule model. */
@NullMarked
package in.lineclear.staff;

import org.jspecify.annotations.NullMarked;
