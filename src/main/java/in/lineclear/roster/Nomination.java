package in.lineclear.roster;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a staff list: taken, with any remarks, or left out, with no nominee and the reason as its first remark.
 * The opening is the row's number and name as they were written, shortened.
 */
public record Nomination(int line, @Nullable Nominee nominee, String opening, List<String> remarks) {
    public Nomination {
        remarks = List.copyOf(remarks);
    }
}
