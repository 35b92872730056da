package in.lineclear.codes;

import static in.lineclear.text.Texts.text;

import in.lineclear.rulebook.Rulebook;
import in.lineclear.text.Texts;
import java.util.List;
import java.util.stream.Stream;

/** Every meaning of every code of one instrument, in the book's order. */
public record CodeTable(Instrument instrument, List<Meaning> meanings) {
    private static final String BELL_CLAUSE = "GR 14.05";

    public static CodeTable of(Instrument instrument, Rulebook book) {
        Stream<Meaning> meanings = switch (instrument) {
            case BELL -> bells(book);
            case WHISTLE -> whistles(book);
        };
        return new CodeTable(instrument, meanings.toList());
    }

    public List<String> codes() {
        return meanings.stream().map(Meaning::code).distinct().toList();
    }

    /** Empty if the book has no such code. */
    public List<Meaning> meaningsOf(String code) {
        return meanings.stream()
                .filter(meaning -> instrument.soundAlike(meaning.code(), code))
                .toList();
    }

    /** Whether the code is a right way to say it. The same words under two codes make both right. */
    boolean allows(Meaning meaning, String code) {
        return meanings.stream()
                .filter(any -> any.words().equalsIgnoreCase(meaning.words()))
                .flatMap(any -> Stream.concat(Stream.of(any.code()), any.alsoRight().stream()))
                .anyMatch(right -> instrument.soundAlike(right, code));
    }

    private static Stream<Meaning> bells(Rulebook book) {
        return book.bells().keySet().stream()
                .flatMap(signal -> Stream.iterate(1, number -> number + 1)
                        .map(number -> "codes.meaning." + signal.key() + "." + number)
                        .takeWhile(Texts::has)
                        .map(key -> new Meaning(
                                book.code(signal).beats(),
                                text(key),
                                Texts.has(key + ".clause") ? text(key + ".clause") : BELL_CLAUSE,
                                List.of())));
    }

    private static Stream<Meaning> whistles(Rulebook book) {
        return book.whistles().values().stream()
                .flatMap(row -> row.meanings().stream()
                        .map(meaning -> new Meaning(
                                row.code().blasts(),
                                meaning.means(),
                                row.clause(),
                                meaning.also().stream()
                                        .map(signal -> book.whistle(signal).blasts())
                                        .toList())));
    }
}
