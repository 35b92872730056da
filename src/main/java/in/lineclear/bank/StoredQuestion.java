package in.lineclear.bank;

import in.lineclear.questions.Question;
import in.lineclear.text.Digest;
import in.lineclear.text.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.HexFormat;
import java.util.UUID;

/** A question's standing in the bank, and which of its versions is in force. */
@Entity
class StoredQuestion {
    @Id
    private String id;

    private UUID versionId;

    /** Of the shipped wording that the centre last took or turned down. It is empty for the centre's own question. */
    private String shippedDigest;

    private boolean reserved;
    private boolean retired;

    /** The keys of the correction slips that bore on it when it was last written or reviewed. */
    private String slipsSeen;

    protected StoredQuestion() {}

    StoredQuestion(String id, UUID versionId, boolean reserved) {
        this.id = id;
        this.versionId = versionId;
        this.shippedDigest = "";
        this.slipsSeen = "";
        this.reserved = reserved;
    }

    String id() {
        return id;
    }

    UUID versionId() {
        return versionId;
    }

    boolean isShipped() {
        return !shippedDigest.isEmpty();
    }

    boolean hasSeen(Question shipped) {
        return shippedDigest.equals(digestOf(shipped));
    }

    boolean isReserved() {
        return reserved;
    }

    boolean isRetired() {
        return retired;
    }

    boolean isReviewedFor(String slips) {
        return slipsSeen.equals(slips);
    }

    void reviewFor(String slips) {
        slipsSeen = slips;
    }

    void moveTo(UUID version) {
        versionId = version;
    }

    void see(Question shipped) {
        shippedDigest = digestOf(shipped);
    }

    /** It is shipped no longer. The centre may put it back in use as its own. */
    void withdraw() {
        shippedDigest = "";
        retired = true;
    }

    void reserve(boolean forExaminations) {
        reserved = forExaminations;
    }

    void retire(boolean outOfUse) {
        retired = outOfUse;
    }

    private static String digestOf(Question shipped) {
        return HexFormat.of().formatHex(Digest.of(StoredJson.write(shipped)));
    }
}
