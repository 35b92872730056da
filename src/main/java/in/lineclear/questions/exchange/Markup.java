package in.lineclear.questions.exchange;

import static in.lineclear.text.Texts.text;

import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Imported HTML is turned into plain text, so no markup is ever stored or shown. */
final class Markup {
    private static final Pattern LOOKS_LIKE_HTML = Pattern.compile(
            "(?i)</(?:p|b|i|u|em|strong|span|div|li|a|td|script|sup|sub|font|h\\d)>|<(?:br|p|img)[\\s/>]|&(?:nbsp|amp|lt|gt|quot|#\\d+);");

    private Markup() {}

    /** The format is Moodle's name for it. Where none is named, a text is HTML only if it plainly holds some. */
    static String plain(String format, String words) {
        boolean html = format.equals("html")
                || (!format.startsWith("plain")
                        && LOOKS_LIKE_HTML.matcher(words).find());
        if (!html) {
            return words;
        }
        StringBuilder plain = new StringBuilder();
        Element body = Jsoup.parseBodyFragment(words).body();
        body.select("script, style, template, annotation").remove();
        body.traverse(new org.jsoup.select.NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                plain.append(
                        node instanceof TextNode run
                                ? run.text()
                                : node instanceof Element element ? opening(element) : "");
            }

            @Override
            public void tail(Node node, int depth) {
                plain.append(node instanceof Element element && endsALine(element) ? "\n" : "");
            }
        });
        return plain.toString();
    }

    private static String opening(Element element) {
        return switch (element.normalName()) {
            case "br" -> "\n";
            case "li" ->
                element.parent() != null && element.parent().nameIs("ol")
                        ? "\n" + (element.elementSiblingIndex() + 1) + ". "
                        : "\n• ";
            case "td", "th" -> element.elementSiblingIndex() == 0 ? "" : " | ";
            case "sup" -> "^";
            case "img", "svg", "video", "audio", "iframe", "object" -> " " + text("import.picture") + " ";
            default -> endsALine(element) ? "\n" : "";
        };
    }

    private static boolean endsALine(Element element) {
        return element.normalName().matches("p|div|ul|ol|tr|table|pre|blockquote|h\\d");
    }
}
