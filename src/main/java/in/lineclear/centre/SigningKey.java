package in.lineclear.centre;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import in.lineclear.people.Passwords;
import in.lineclear.print.Signer;
import in.lineclear.text.InputFault;
import in.lineclear.text.NotAllowed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** The key with which the centre signs. Whoever can read the data folder can sign as the centre. */
public record SigningKey(DataFolder folder) {
    public static final int LARGEST_BYTES = 1_000_000;

    private static final String STORE = "signing/store.p12";
    private static final String PASSWORD = "signing/password";
    private static final int OWN_BITS = 3072;
    private static final int FEWEST_BITS = 2048;
    private static final int OWN_YEARS = 30;

    /** Makes a key if the folder has none. Throws {@link InputFault} if the one there cannot be read. */
    public Signer signer() {
        if (folder.read(STORE).isEmpty()) {
            keep(made());
        }
        try {
            return open(folder.read(STORE).orElseThrow(), password());
        } catch (NotAllowed e) {
            throw new InputFault(folder.root().resolve(STORE).toString(), 0, text("centre.damaged"));
        }
    }

    /** Refuses a key whose certificate is out of date. */
    public Signer inForce() {
        return requireInDate(signer());
    }

    /** Takes the centre's own PKCS#12 file in place of the present key. Its password is not kept. */
    Signer replace(byte[] file, String password) {
        Signer signer = requireInDate(open(file, password.toCharArray()));
        boolean[] uses = signer.certificate().getKeyUsage();
        NotAllowed.unless(uses == null || uses[0] || uses[1], "centre.key-not-for-signing");
        NotAllowed.unless(
                signer.key().getAlgorithm().equals("EC")
                        || (signer.key() instanceof RSAKey rsa
                                && rsa.getModulus().bitLength() >= FEWEST_BITS),
                "centre.key-weak",
                "bits",
                FEWEST_BITS);
        NotAllowed.unless(signer.isAPair(), "centre.key-unmatched");
        keep(signer);
        return signer;
    }

    private static Signer requireInDate(Signer signer) {
        try {
            signer.certificate().checkValidity();
            return signer;
        } catch (CertificateExpiredException | CertificateNotYetValidException e) {
            throw new NotAllowed("centre.key-out-of-date");
        }
    }

    private static Signer open(byte[] file, char[] password) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(file), password);
            List<Signer> found = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)
                        && store.getCertificate(alias) != null) {
                    found.add(new Signer(
                            (PrivateKey) store.getKey(alias, password),
                            Stream.of(store.getCertificateChain(alias))
                                    .map(X509Certificate.class::cast)
                                    .toList()));
                }
            }
            NotAllowed.unless(found.size() == 1, "centre.key-count", "count", found.size());
            return found.get(0);
        } catch (IOException | GeneralSecurityException e) {
            throw new NotAllowed(
                    e.getCause() instanceof java.security.UnrecoverableKeyException
                            ? "centre.key-password"
                            : "centre.key-unreadable");
        }
    }

    private void keep(Signer signer) {
        if (folder.read(PASSWORD).isEmpty()) {
            folder.write(PASSWORD, Passwords.random(8).getBytes(UTF_8));
        }
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("centre", signer.key(), password(), signer.chain().toArray(X509Certificate[]::new));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            store.store(out, password());
            folder.write(STORE, out.toByteArray());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException("The signing key cannot be stored", e);
        }
    }

    private char[] password() {
        return new String(folder.read(PASSWORD).orElse(new byte[0]), UTF_8)
                .strip()
                .toCharArray();
    }

    private static Signer made() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(OWN_BITS);
            KeyPair pair = generator.generateKeyPair();
            X500Name name = new X500Name("CN=Line Clear training centre " + Passwords.random(2));
            OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);
            return new Signer(
                    pair.getPrivate(),
                    List.of(new JcaX509CertificateConverter()
                            .getCertificate(new JcaX509v3CertificateBuilder(
                                            name,
                                            new BigInteger(120, new SecureRandom()),
                                            Date.from(now.minusDays(1).toInstant()),
                                            Date.from(now.plusYears(OWN_YEARS).toInstant()),
                                            name,
                                            pair.getPublic())
                                    .addExtension(
                                            Extension.keyUsage,
                                            true,
                                            new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation))
                                    .build(new JcaContentSignerBuilder("SHA256withRSA").build(pair.getPrivate())))));
        } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
            throw new IllegalStateException("A signing key cannot be made", e);
        }
    }
}
