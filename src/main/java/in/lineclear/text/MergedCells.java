package in.lineclear.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Finds what a cell that is merged down several rows says for the rows beneath its first. The xlsx library does not report merges. */
final class MergedCells {
    private static final Pattern RELATIONSHIP = Pattern.compile("<Relationship\\s[^<>]*>");
    private static final Pattern TARGET = Pattern.compile("Target=\"/?(?:xl/)?([^\"]*)\"");
    private static final Pattern MERGE =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,2})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})\"");

    private MergedCells() {}

    /** The rows of one sheet, each with what it is given from above. */
    static List<Row> noted(List<Row> rows, byte[] workbook, String sheetId) throws IOException {
        TreeMap<Integer, Row> byLine = new TreeMap<>();
        rows.forEach(row -> byLine.put(row.line(), row));
        Map<Integer, Map<Integer, String>> given = new HashMap<>();
        for (MatchResult merge :
                MERGE.matcher(sheet(workbook, sheetId)).results().toList()) {
            int column = merge.group(1).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
            Row top = byLine.get(Integer.parseInt(merge.group(2)));
            int last = Integer.parseInt(merge.group(3));
            if (top != null && top.line() < last) {
                for (int line : byLine.subMap(top.line(), false, last, true).keySet()) {
                    // Merges cannot overlap, and one that does is not followed further.
                    if (given.computeIfAbsent(line, any -> new HashMap<>()).putIfAbsent(column, top.cell(column))
                            != null) {
                        break;
                    }
                }
            }
        }
        return rows.stream()
                .map(row -> new Row(
                        row.line(), row.cells(), row.fault(), row.kinds(), given.getOrDefault(row.line(), Map.of())))
                .toList();
    }

    private static String sheet(byte[] workbook, String id) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            return part(
                    zip,
                    RELATIONSHIP
                            .matcher(part(zip, "_rels/workbook.xml.rels"))
                            .results()
                            .map(MatchResult::group)
                            .filter(link -> link.contains("Id=\"" + id + "\""))
                            .flatMap(link -> TARGET.matcher(link).results())
                            .map(target -> target.group(1))
                            .findFirst()
                            .orElse(""));
        }
    }

    private static String part(ZipFile zip, String name) throws IOException {
        ZipArchiveEntry entry = zip.getEntry("xl/" + name);
        return entry == null ? "" : new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
    }
}
