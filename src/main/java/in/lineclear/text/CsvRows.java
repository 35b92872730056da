package in.lineclear.text;

import static in.lineclear.text.Texts.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads separated values. A row with a stray quotation mark is reported, and reading goes on from the next line. */
public final class CsvRows {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\n");

    private CsvRows() {}

    /**
     * Every row, split at the first separator that brings out headings among so many first rows. One that Excel's
     * {@code sep=} line names is tried before the usual ones.
     */
    public static Optional<List<Row>> table(String file, int titleRows, Predicate<List<Row>> hasHeadings) {
        Matcher declared = DECLARED.matcher(file);
        return Stream.concat(
                        declared.lookingAt() ? Stream.of(declared.group(1).charAt(0)) : Stream.empty(),
                        SEPARATORS.stream())
                .filter(separator -> hasHeadings.test(read(file, separator, titleRows)))
                .findFirst()
                .map(separator -> read(file, separator, Integer.MAX_VALUE));
    }

    /** Reads at most so many rows. */
    private static List<Row> read(String file, char separator, int most) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Integer> starts = Stream.concat(
                        Stream.of(0),
                        Pattern.compile("\n").matcher(file).results().map(MatchResult::end))
                .toList();
        List<Row> rows = new ArrayList<>();
        int next = 0;
        while (next < starts.size() && rows.size() < most) {
            int from = next;
            try (StringReader rest = new StringReader(file)) {
                CSVParser parser = CSVParser.parse(skipped(rest, starts.get(from)), format);
                Iterator<CSVRecord> records = parser.iterator();
                while (rows.size() < most && records.hasNext()) {
                    rows.add(new Row(next + 1, records.next().toList(), ""));
                    next = from + (int) parser.getCurrentLineNumber();
                }
                break;
            } catch (IOException | UncheckedIOException e) {
                String line = file.substring(
                        starts.get(next), next + 1 < starts.size() ? starts.get(next + 1) : file.length());
                rows.add(new Row(++next, List.of(line), text("fault.stray-quote")));
            }
        }
        return rows;
    }

    private static StringReader skipped(StringReader reader, int characters) throws IOException {
        if (reader.skip(characters) < characters) {
            throw new IOException("The text is shorter than its lines");
        }
        return reader;
    }
}
