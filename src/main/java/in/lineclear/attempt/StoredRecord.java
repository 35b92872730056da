package in.lineclear.attempt;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.lineclear.drill.RailwayJson;
import in.lineclear.text.Digest;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The record of a finished attempt, as JSON. */
@Entity
class StoredRecord {
    @Id
    private UUID attemptId;

    private String body;

    protected StoredRecord() {}

    StoredRecord(UUID attemptId, DutyRecord record) {
        this.attemptId = attemptId;
        this.body = RailwayJson.write(record);
    }

    DutyRecord record() {
        return RailwayJson.read(body, DutyRecord.class);
    }

    String digest() {
        return Digest.hex(body.getBytes(UTF_8));
    }
}
