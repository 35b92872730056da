package in.lineclear.questions.exchange;

import in.lineclear.text.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts a GIFT file into its items. */
final class GiftReader {
    private static final Pattern NOTE = Pattern.compile("\\[(id|tag):((?:[^\\]\\\\]|\\\\.){0,200})]");

    private final List<String> lines;
    private final List<Item> items = new ArrayList<>();
    private final StringBuilder item = new StringBuilder();
    private final StringBuilder comments = new StringBuilder();
    private int began;
    private boolean open;
    private boolean answered;

    private GiftReader(String file) {
        lines = GiftSyntax.mask(file).lines().map(Typed::stripped).toList();
    }

    static List<Item> read(String file) {
        return new GiftReader(file).items();
    }

    /** A blank line ends an item. People also leave it out between items, and put one inside the braces. */
    private List<Item> items() {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean comment = line.startsWith("//") || line.startsWith("$CATEGORY:");
            boolean another =
                    answered && !open && (comment || line.startsWith("::") || line.contains("{") || opensNext(i + 1));
            if (another || (open && line.startsWith("::")) || (line.isEmpty() && !goesOnAfter(i))) {
                finish();
            }
            if (comment) {
                comments.append(line);
            } else if (!line.isEmpty()) {
                began = item.isEmpty() ? i + 1 : began;
                item.append(line).append('\n');
                open = line.lastIndexOf('{') == line.lastIndexOf('}')
                        ? open
                        : line.lastIndexOf('{') > line.lastIndexOf('}');
                answered |= line.contains("}");
            }
        }
        finish();
        return items;
    }

    private boolean opensNext(int at) {
        return at < lines.size() && lines.get(at).startsWith("{");
    }

    private boolean goesOnAfter(int blank) {
        String next = lines.subList(blank, Math.min(lines.size(), blank + 5)).stream()
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("");
        return open
                ? next.matches("[=~#}].*")
                : !answered
                        && (item.isEmpty()
                                || next.startsWith("{")
                                || item.toString().matches("::.*::\n"));
    }

    private void finish() {
        if (!item.isEmpty()) {
            String source = item.toString().strip();
            items.add(Draft.item(began, GiftSyntax.unmask(source), draft -> {
                NOTE.matcher(comments).results().forEach(note -> {
                    String value =
                            GiftSyntax.unmask(note.group(2).replace("\\]", "]")).strip();
                    if (note.group(1).equals("id")) {
                        draft.id = value;
                    } else {
                        draft.tag(value);
                    }
                });
                return new GiftItem(draft).read(source);
            }));
            comments.setLength(0);
        }
        item.setLength(0);
        open = false;
        answered = false;
    }
}
