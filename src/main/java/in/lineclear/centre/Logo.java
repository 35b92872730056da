package in.lineclear.centre;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.InputFault;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads a logo, and brings it to a size that prints well without swelling every certificate. */
public final class Logo {
    public static final int LARGEST_BYTES = 5_000_000;

    private static final int MOST_PIXELS = 25_000_000;
    private static final int LONGEST_SIDE = 360;

    private Logo() {}

    /** As a letterhead keeps it: on white, in Base64. Throws {@link InputFault}. */
    public static String stored(String name, byte[] file) {
        BufferedImage given = read(name, file);
        double scale = Math.min(1, (double) LONGEST_SIDE / Math.max(given.getWidth(), given.getHeight()));
        BufferedImage logo = new BufferedImage(
                (int) Math.max(1, given.getWidth() * scale),
                (int) Math.max(1, given.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = logo.createGraphics();
        canvas.drawImage(
                given.getScaledInstance(logo.getWidth(), logo.getHeight(), java.awt.Image.SCALE_AREA_AVERAGING),
                0,
                0,
                Color.WHITE,
                null);
        canvas.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(logo, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    static BufferedImage read(String name, byte[] file) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
                return reader.read(0);
            }
        } catch (IOException | RuntimeException e) {
            // Readers report a damaged picture with exceptions of many kinds.
            throw new InputFault(name, 0, text("centre.logo-unreadable"));
        }
        throw new InputFault(name, 0, text("centre.logo-too-large", "limit", MOST_PIXELS / 1_000_000));
    }
}
