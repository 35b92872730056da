/** The competency register, the return for the Divisional Railway Manager, and the check of the audit trail. */
@NullMarked
package in.lineclear.records;

import org.jspecify.annotations.NullMarked;
