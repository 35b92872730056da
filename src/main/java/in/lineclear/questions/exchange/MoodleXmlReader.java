package in.lineclear.questions.exchange;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.toSet;

import in.lineclear.questions.Amount;
import in.lineclear.questions.Key;
import in.lineclear.questions.exchange.Draft.Credit;
import in.lineclear.text.NotAllowed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Reads Moodle XML. The parser never reads a DTD or fetches an entity, and each question is parsed alone, so that a
 * broken one costs no other.
 */
final class MoodleXmlReader {
    private static final Pattern LANDMARK = Pattern.compile("<!\\[CDATA\\[|<!--|<question[\\s>]");
    private static final Pattern DECLARED = Pattern.compile("<!ENTITY\\s+([\\w.-]+)");

    private final Draft draft;
    private final Element question;

    private MoodleXmlReader(Draft draft, Element question) {
        this.draft = draft;
        this.question = question;
    }

    static List<Item> read(String file) {
        List<Integer> starts = starts(file);
        Set<String> entities = DECLARED.matcher(file.substring(0, starts.get(0)))
                .results()
                .map(found -> found.group(1))
                .limit(100)
                .collect(toSet());
        List<Item> items = new ArrayList<>();
        int line = 1 + linesIn(file.substring(0, starts.get(0)));
        for (int i = 0; i + 1 < starts.size(); i++) {
            String source = file.substring(starts.get(i), starts.get(i + 1));
            Element question = Jsoup.parse(source, "", Parser.xmlParser()).firstElementChild();
            if (question == null) {
                items.add(Item.leftOut(line, source, text("import.cut-off")));
            } else if (!question.attr("type").equals("category")) {
                items.add(Draft.item(line, textOf(question, "name"), draft -> {
                    draft.text = textOf(question, "questiontext");
                    NotAllowed.unless(source.contains("</question>"), "import.cut-off");
                    NotAllowed.unless(
                            entities.stream().noneMatch(name -> source.contains("&" + name + ";")), "import.entity");
                    return new MoodleXmlReader(draft, question).key();
                }));
            }
            line += linesIn(source);
        }
        return items;
    }

    /** Where each question begins, outside comments and CDATA, and lastly where the file ends. */
    private static List<Integer> starts(String file) {
        List<Integer> starts = new ArrayList<>();
        Matcher landmark = LANDMARK.matcher(file);
        for (int at = 0; at >= 0 && landmark.find(at); ) {
            if (landmark.group().startsWith("<q")) {
                starts.add(landmark.start());
                at = landmark.end();
            } else {
                at = file.indexOf(landmark.group().equals("<!--") ? "-->" : "]]>", landmark.end());
            }
        }
        starts.add(file.length());
        return starts;
    }

    private static int linesIn(String words) {
        return (int) words.chars().filter(letter -> letter == '\n').count();
    }

    private Key key() {
        draft.explanation = textOf(question, "generalfeedback");
        draft.id = textOf(question, "idnumber");
        question.select("tags > tag").forEach(tag -> draft.tag(tag.text()));
        if (!textOf(question, "image").isEmpty()
                || !textOf(question, "image_base64").isEmpty()) {
            draft.text += " " + text("import.picture");
        }
        String type = question.attr("type");
        return switch (type) {
            case "multichoice", "multichoiceset" -> choice();
            case "truefalse" -> truth();
            case "shortanswer" -> draft.words(credits());
            case "numerical" -> quantity();
            case "matching", "match", "ddmatch" -> draft.matching(pairs());
            case "ordering" ->
                new Key.Sequence(credits().stream()
                        .sorted(Comparator.comparingDouble(Credit::percent))
                        .map(Credit::text)
                        .toList());
            case "essay" -> throw new NotAllowed("import.essay");
            case "description" -> throw new NotAllowed("import.no-answers");
            case "cloze", "multianswer" -> throw new NotAllowed("import.cloze");
            case "" -> throw new NotAllowed("import.no-type");
            default -> throw new NotAllowed("import.unknown-type", "value", type);
        };
    }

    private Key choice() {
        List<Credit> credits = credits();
        String single = textOf(question, "single");
        return draft.choice(
                credits,
                single.isEmpty()
                        ? credits.stream().filter(Credit::isFull).count() != 1
                        : single.matches("(?i)false|0"));
    }

    private Key truth() {
        List<Credit> credits = credits();
        List<Credit> right = credits.stream().filter(Credit::isFull).toList();
        NotAllowed.unless(
                right.size() == 1 && right.get(0).text().matches("(?i)true|false"), "unsound.no-right-answer");
        credits.stream()
                .sorted(Comparator.comparingDouble(Credit::percent))
                .forEach(answer -> draft.explainIfNeeded(answer.feedback()));
        return new Key.Truth(Boolean.parseBoolean(right.get(0).text()));
    }

    private Key quantity() {
        List<Credit> credits = credits();
        Credit right = draft.only(credits);
        String tolerance = Stream.of(children(question, "answer").get(credits.indexOf(right)), question)
                .map(holder -> textOf(holder, "tolerance"))
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElse("0");
        question.select("units > unit").stream()
                .limit(1)
                .forEach(unit -> draft.tags.putIfAbsent("unit", textOf(unit, "unit_name")));
        return draft.quantity(Amount.bare(right.text()), Amount.bare(tolerance));
    }

    private List<Credit> credits() {
        return children(question, "answer").stream()
                .map(answer -> new Credit(
                        wordsIn(answer),
                        answer.attr("fraction").isBlank()
                                ? 0
                                : Amount.bare(answer.attr("fraction")).doubleValue(),
                        textOf(answer, "feedback")))
                .toList();
    }

    private List<Key.Pair> pairs() {
        return children(question, "subquestion").stream()
                .map(pair -> new Key.Pair(wordsIn(pair), textOf(pair, "answer")))
                .toList();
    }

    private static String textOf(Element parent, String name) {
        return children(parent, name).stream()
                .findFirst()
                .map(MoodleXmlReader::wordsIn)
                .orElse("");
    }

    /** Some writers put HTML straight into the XML, as elements. */
    private static String wordsIn(Element holder) {
        Element words = children(holder, "text").stream().findFirst().orElse(holder);
        boolean elements = !words.equals(holder) && words.childrenSize() > 0;
        return (elements
                        ? Markup.plain("html", words.html())
                        : Markup.plain(
                                holder.attr("format"),
                                holder.nameIs("image") ? words.wholeText() : words.wholeOwnText()))
                .strip();
    }

    private static List<Element> children(Element parent, String name) {
        return parent.children().stream().filter(child -> child.nameIs(name)).toList();
    }
}
