package in.lineclear.bank;

import in.lineclear.questions.Question;
import in.lineclear.questions.QuestionBank;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Brings the centre's bank up to date with the shipped questions at each start. An examiner's edit is never overwritten. */
@Service
public class Stocking implements InitializingBean {
    private final Versions versions;
    private final TransactionTemplate transaction;

    Stocking(Versions versions, TransactionTemplate transaction) {
        this.versions = versions;
        this.transaction = transaction;
    }

    @Override
    public void afterPropertiesSet() {
        stock(QuestionBank.shipped().questions());
    }

    public void stock(List<Question> shipped) {
        transaction.executeWithoutResult(status -> {
            versions.lock();
            Map<String, StoredQuestion> rows = new HashMap<>();
            versions.rows().forEach(row -> rows.put(row.id(), row));
            for (Question question : shipped) {
                StoredQuestion row = rows.remove(question.id());
                if (row == null) {
                    versions.add(question, false, null).see(question);
                } else if (!row.hasSeen(question) && isUnedited(row)) {
                    versions.revise(row, question, null);
                    row.see(question);
                }
            }
            rows.values().stream()
                    .filter(row -> row.isShipped() && isUnedited(row))
                    .forEach(StoredQuestion::withdraw);
        });
    }

    private boolean isUnedited(StoredQuestion row) {
        return versions.current(row).author().isEmpty();
    }
}
