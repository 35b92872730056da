/** The pages for a centre's own drills and correction slips. */
@NullMarked
package in.lineclear.authoring.ui;

import org.jspecify.annotations.NullMarked;
