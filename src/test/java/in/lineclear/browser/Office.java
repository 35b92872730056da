package in.lineclear.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import in.lineclear.print.Printed;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** The steps that set a centre up and run its examinations, by real clicks. */
final class Office {
    static final String PASSWORD = "a long enough phrase";

    private Office() {}

    static void createAdministrator(Centre centre, Visitor visitor) throws IOException {
        visitor.open("");
        visitor.sees("Nobody can sign in yet");
        String link = centre.console()
                .lines()
                .filter(line -> line.contains("/first-start/"))
                .findFirst()
                .orElseThrow();
        visitor.open(link);
        visitor.field("Name").fill("Sample Administrator");
        visitor.field("Employee number").fill("A-1");
        visitor.field("New password").fill(PASSWORD);
        visitor.field("The same password again").fill("another phrase");
        visitor.press("Create the administrator");
        visitor.sees("The two passwords are not the same.");
        visitor.photograph("first-start");
        visitor.field("The same password again").fill(PASSWORD);
        visitor.named(AriaRole.BUTTON, "Create the administrator").click();
        visitor.sees("Everyone who can sign in");
        visitor.open(link);
        visitor.sees("This link has been used");
        visitor.photograph("apology");
        visitor.open("");
    }

    /** Returns the first password. */
    static String add(Visitor administrator, String name, String number, String role, String division) {
        administrator.press("Add a person");
        administrator.field("Name").fill(name);
        administrator.field("Employee number").fill(number);
        administrator.field("Designation").fill("Station Master");
        administrator.field("Division").fill(division);
        administrator.named(AriaRole.RADIO, role).check();
        administrator.photograph("add-a-person");
        administrator.named(AriaRole.BUTTON, "Save").dblclick();
        administrator.sees(name + " signs in as " + number);
        return administrator.page.locator(".password").textContent();
    }

    /** Signs in with a first password, and chooses {@link #PASSWORD}. */
    static void firstSignIn(Visitor visitor, String number, String given) {
        visitor.signIn(number, given);
        visitor.sees("Choose your own password");
        visitor.open("certificates");
        visitor.field("The password that you were given").fill(given);
        visitor.field("New password").fill(PASSWORD);
        visitor.field("The same password again").fill(PASSWORD);
        visitor.photograph("choose-password");
        visitor.press("Save and go on");
        visitor.named(AriaRole.BUTTON, "Change password").waitFor();
    }

    static void fillInTheLetterhead(Visitor administrator) throws IOException {
        administrator.follow("Centre");
        administrator.field("Name of the centre").fill("Sample Zonal Training Institute");
        administrator.field("Name of the centre in Hindi").fill("नमूना क्षेत्रीय प्रशिक्षण संस्थान");
        administrator.field("Signing authority's name").fill("Sample Principal");
        administrator.field("Place").fill("Sample Town");
        BufferedImage logo = new BufferedImage(600, 600, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = logo.createGraphics();
        canvas.setColor(new Color(0x12355B));
        canvas.fillOval(0, 0, 600, 600);
        canvas.setColor(Color.ORANGE);
        canvas.fillRect(120, 260, 360, 80);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(logo, "png", png);
        upload(administrator, "logo.png", png.toByteArray());
        administrator.page.locator("img.logo").waitFor();
        administrator.press("Save");
        administrator.sees("a telephone cannot follow the QR codes");
        administrator.photograph("centre");
        byte[] specimen =
                administrator.download(administrator.named(AriaRole.LINK, "Specimen of the saved letterhead"));
        Printed.keep("specimen-of-the-letterhead", specimen);
        assertThat(Printed.words(specimen)).contains("Sample Zonal Training Institute", "It certifies nobody");
    }

    /** Into the first place on the page that takes a file. */
    static void upload(Visitor visitor, String name, byte[] file) {
        visitor.page
                .locator("input[type=file]")
                .first()
                .setInputFiles(new FilePayload(name, "application/octet-stream", file));
    }

    static void choose(Visitor visitor, String label, String option) {
        visitor.field(label).fill(option);
        visitor.click(visitor.named(AriaRole.OPTION, option));
    }

    /** Sets one drill for one candidate, and admits them. */
    static void setOneDrill(Visitor examiner, String title, String candidate) {
        examiner.press("Set an examination");
        choose(examiner, "Blueprint", "One drill alone");
        choose(examiner, "Drill", title);
        examiner.field("Candidates").click();
        examiner.click(examiner.named(AriaRole.OPTION, candidate));
        examiner.field("Candidates").press("Tab");
        examiner.photograph("set-one-drill");
        examiner.press("Open the sitting");
        examiner.sees("Not admitted");
        withReason(examiner, "Admit everyone", "Present", "Confirm");
    }

    static void withReason(Visitor examiner, String button, String reason, String confirm) {
        examiner.press(button);
        examiner.field("Reason").fill(reason);
        confirm(examiner, confirm);
    }

    static void confirm(Visitor visitor, String button) {
        Locator dialog = visitor.page.locator("vaadin-dialog-overlay");
        dialog.getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(button).setExact(true))
                .dblclick();
        dialog.waitFor(
                new Locator.WaitForOptions().setState(com.microsoft.playwright.options.WaitForSelectorState.DETACHED));
        visitor.settle();
    }
}
