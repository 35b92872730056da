package in.lineclear.rulebook;

import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import java.util.List;
import java.util.regex.Pattern;

/** What is printed on a form. A part's text names its blanks in braces. */
public record FormWording(Form form, String title, String ink, List<Part> parts) {
    public static final Pattern BLANK = Pattern.compile("\\{([^}]*)}");

    /** A headed part of a form. */
    public record Part(String heading, String text) {}

    public List<Field> blanks() {
        return parts.stream()
                .flatMap(part -> BLANK.matcher(part.text()).results())
                .map(match -> Field.named(match.group(1)))
                .toList();
    }
}
