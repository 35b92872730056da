package in.lineclear.certificate;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The bytes that were issued. */
@Entity
class StoredPdf {
    @Id
    private UUID certificateId;

    private byte[] bytes;

    protected StoredPdf() {}

    StoredPdf(UUID certificateId, byte[] bytes) {
        this.certificateId = certificateId;
        this.bytes = bytes.clone();
    }

    byte[] bytes() {
        return bytes.clone();
    }
}
