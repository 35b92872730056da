/** The books, their clauses, the figures and bell codes that the clauses fix, and the wording of the forms. */
@NullMarked
package in.lineclear.rulebook;

import org.jspecify.annotations.NullMarked;
