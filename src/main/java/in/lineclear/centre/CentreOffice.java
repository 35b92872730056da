package in.lineclear.centre;

import in.lineclear.audit.Trail;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.people.SignedIn;
import in.lineclear.print.Signer;
import in.lineclear.text.Digest;
import in.lineclear.text.NotAllowed;
import java.security.cert.X509Certificate;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The administrator keeps the letterhead and the key. A change holds for documents made afterwards. */
@Service
@Transactional
public class CentreOffice {
    private final DataFolder folder;
    private final SignedIn signedIn;
    private final SamplePeople samples;
    private final Trail trail;

    CentreOffice(DataFolder folder, SignedIn signedIn, SamplePeople samples, Trail trail) {
        this.folder = folder;
        this.signedIn = signedIn;
        this.samples = samples;
        this.trail = trail;
    }

    /** The sample centre always has one. */
    public Optional<Letterhead> letterhead() {
        return Letterhead.in(folder)
                .or(() -> samples.isDemo() ? Optional.of(Letterhead.sample(folder.address())) : Optional.empty());
    }

    /** For the services that make documents, which check their own permissions. */
    public Stationery stationery() {
        return Stationery.of(letterhead().orElseThrow(() -> new NotAllowed("centre.unset")), folder);
    }

    public void save(Letterhead typed) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        Letterhead letterhead = typed.tidied();
        letterhead.saveIn(folder);
        trail.write(
                administrator.label(),
                administrator.id(),
                "trail.letterhead",
                "name",
                letterhead.name(),
                "authority",
                letterhead.authority(),
                "designation",
                letterhead.designation(),
                "address",
                letterhead.address());
    }

    public X509Certificate keyCertificate() {
        signedIn.as(Role.ADMINISTRATOR);
        return new SigningKey(folder).signer().certificate();
    }

    public void replaceKey(byte[] file, String password) {
        Person administrator = signedIn.as(Role.ADMINISTRATOR);
        X509Certificate before = keyCertificate();
        X509Certificate after = new SigningKey(folder).replace(file, password).certificate();
        trail.write(
                administrator.label(),
                administrator.id(),
                "trail.key",
                "name",
                after.getSubjectX500Principal().toString(),
                "fingerprint",
                Digest.hex(Signer.encoded(after)),
                "before",
                Digest.hex(Signer.encoded(before)));
    }
}
