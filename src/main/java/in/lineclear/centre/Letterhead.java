package in.lineclear.centre;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import in.lineclear.print.Type;
import in.lineclear.text.InputFault;
import in.lineclear.text.NotAllowed;
import in.lineclear.text.StoredJson;
import in.lineclear.text.Typed;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;

/** What the centre's documents say of it. The address is where a telephone reaches the server, and the logo a PNG in Base64, or empty. */
public record Letterhead(
        String name,
        String nameHindi,
        String place,
        String authority,
        String designation,
        String designationHindi,
        String address,
        String logo) {
    private static final String FILE = "letterhead.json";

    public static Optional<Letterhead> in(DataFolder folder) {
        return folder.read(FILE).map(bytes -> {
            try {
                return StoredJson.read(new String(bytes, UTF_8), Letterhead.class);
            } catch (IllegalStateException | NotAllowed e) {
                throw new InputFault(folder.root().resolve(FILE).toString(), 0, text("centre.damaged"));
            }
        });
    }

    /** For a specimen, until the centre has a letterhead of its own. */
    public static Letterhead sample(String address) {
        return new Letterhead(
                text("centre.sample-name"),
                text("centre.sample-name-hindi"),
                text("centre.sample-place"),
                text("centre.sample-authority"),
                text("centre.principal"),
                text("centre.principal-hindi"),
                address,
                "");
    }

    public Optional<BufferedImage> picture() {
        return Optional.of(logo)
                .filter(stored -> !stored.isEmpty())
                .map(stored -> Logo.read("", Base64.getDecoder().decode(stored)));
    }

    Letterhead tidied() {
        String link = Typed.required(text("centre.address"), address, 100).replaceFirst("/*$", "/");
        NotAllowed.unless(link.matches("https?://[\\w.\\[\\]:-]+/[\\w./~%-]*"), "centre.address-unreadable");
        Letterhead tidy = new Letterhead(
                Typed.required(text("centre.name"), name, 120),
                Typed.optional(text("centre.name-hindi"), nameHindi, 120),
                Typed.required(text("centre.place"), place, 60),
                Typed.required(text("centre.authority"), authority, 120),
                Typed.required(text("centre.designation"), designation, 80),
                Typed.optional(text("centre.designation-hindi"), designationHindi, 80),
                link,
                logo);
        Stream.of(tidy.name, tidy.nameHindi, tidy.place, tidy.authority, tidy.designation, tidy.designationHindi)
                .forEach(Type::requirePrintable);
        return tidy;
    }

    void saveIn(DataFolder folder) {
        folder.write(FILE, StoredJson.write(this).getBytes(UTF_8));
    }
}
