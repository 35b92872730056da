/** The results of a sitting, from which certificates are issued, and the register of them. */
@NullMarked
package in.lineclear.certificate.ui;

import org.jspecify.annotations.NullMarked;
