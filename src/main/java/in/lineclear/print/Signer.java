package in.lineclear.print;

import in.lineclear.text.Digest;
import in.lineclear.text.IndianTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;

/** Signs a PDF as PAdES asks: a detached CAdES signature over the whole file. The chain begins with the key's own certificate. */
public record Signer(PrivateKey key, List<X509Certificate> chain) {
    private static final int ROOM_BESIDE_THE_CHAIN = 3000;

    public X509Certificate certificate() {
        return chain.get(0);
    }

    public static byte[] encoded(X509Certificate certificate) {
        try {
            return certificate.getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("A certificate that was read cannot be written", e);
        }
    }

    /** Whether the certificate is this key's. */
    public boolean isAPair() {
        try {
            Signature trial = Signature.getInstance(algorithm());
            trial.initSign(key);
            byte[] signed = trial.sign();
            trial.initVerify(certificate().getPublicKey());
            return trial.verify(signed);
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    public byte[] sign(byte[] pdf, String name, String place) {
        try (PDDocument document = Loader.loadPDF(pdf);
                SignatureOptions options = new SignatureOptions()) {
            PDSignature signature = new PDSignature();
            signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
            signature.setSubFilter(PDSignature.SUBFILTER_ETSI_CADES_DETACHED);
            signature.setName(name);
            signature.setLocation(place);
            signature.setSignDate(GregorianCalendar.from(IndianTime.zoned(Instant.now())));
            options.setPreferredSignatureSize(ROOM_BESIDE_THE_CHAIN
                    + chain.stream().mapToInt(link -> encoded(link).length).sum());
            document.addSignature(signature, this::signatureOf, options);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.saveIncremental(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new IllegalStateException("A document cannot be signed", e);
        }
    }

    private byte[] signatureOf(InputStream content) throws IOException {
        try {
            AttributeTable signedBy = new AttributeTable(new Attribute(
                    PKCSObjectIdentifiers.id_aa_signingCertificateV2,
                    new DERSet(new SigningCertificateV2(
                            new ESSCertIDv2(Digest.of(certificate().getEncoded()))))));
            CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
            generator.addSignerInfoGenerator(new JcaSignerInfoGeneratorBuilder(
                            new JcaDigestCalculatorProviderBuilder().build())
                    // PAdES keeps the time in the PDF, and forbids it here.
                    .setSignedAttributeGenerator(parameters -> new DefaultSignedAttributeTableGenerator(signedBy)
                            .getAttributes(parameters)
                            .remove(CMSAttributes.signingTime))
                    .build(new JcaContentSignerBuilder(algorithm()).build(key), certificate()));
            generator.addCertificates(new JcaCertStore(chain));
            return generator
                    .generate(new CMSProcessableByteArray(content.readAllBytes()), false)
                    .getEncoded("DER");
        } catch (GeneralSecurityException | OperatorCreationException | CMSException e) {
            throw new IOException(e);
        }
    }

    private String algorithm() {
        return key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA";
    }
}
