package in.lineclear.rulebook;

import static in.lineclear.text.Texts.text;

import in.lineclear.content.YamlFile;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds the files of the slips folder, and amends each clause as its book is read. */
public final class SlipFiles {
    private record Read(YamlFile file, CorrectionSlip slip, Map<Figure, Integer> was) {}

    /** A clause as the slips leave it. {@code file} answers for its wording, if a review gave it one. */
    record Amended(Map<Figure, Integer> figures, CorrectionSlip.Wording wording, Optional<YamlFile> file) {}

    private final List<Read> slips = new ArrayList<>();
    private final Map<String, CorrectionSlip.Wording> wordings = new LinkedHashMap<>();
    private final Map<String, List<Figure>> figures = new HashMap<>();

    /** Before any book. Of two slips with one date, the one read later prevails. */
    public void add(YamlFile file) {
        CorrectionSlip slip = file.as(CorrectionSlip.class);
        try {
            LocalDate.parse(slip.date());
        } catch (DateTimeParseException e) {

            throw file.fault("/date", text("fault.no-such-day", "value", slip.date()));
        }
        slips.add(new Read(file, slip, new EnumMap<>(Figure.class)));
        slips.sort(Comparator.comparing(read -> read.slip().date()));
    }

    /** After every book. */
    public void check(YamlFile file) {
        CorrectionSlip slip = file.as(CorrectionSlip.class);
        file.require(wordings.containsKey(slip.clause()), "/clause", "fault.unknown-clause", "value", slip.clause());
        List<String> own = figures.getOrDefault(slip.clause(), List.of()).stream()
                .map(Figure::key)
                .toList();
        slip.figures()
                .keySet()
                .forEach(figure -> file.require(
                        own.contains(figure.key()),
                        "/figures/" + figure.key(),
                        "fault.figure-elsewhere",
                        "value",
                        figure.key(),
                        "clause",
                        slip.clause()));
        slip.reviewed()
                .forEach(review -> file.require(
                        wordings.containsKey(review.clause()),
                        "/reviewed",
                        "fault.unknown-clause",
                        "value",
                        review.clause()));
    }

    Amended amend(CorrectionSlip.Wording printed, Map<Figure, Integer> printedFigures) {
        Map<Figure, Integer> values = new LinkedHashMap<>(printedFigures);
        Amended amended = new Amended(values, printed, Optional.empty());
        for (Read read : slips) {
            if (read.slip().clause().equals(printed.clause())) {
                read.slip()
                        .figures()
                        .forEach((figure, value) -> Optional.ofNullable(values.replace(figure, value))
                                .ifPresent(old -> read.was().put(figure, old)));
            }
            for (CorrectionSlip.Wording review : read.slip().reviewed()) {
                if (review.clause().equals(printed.clause())
                        && !review.summary().isEmpty()) {
                    amended = new Amended(values, review, Optional.of(read.file()));
                }
            }
        }
        wordings.put(printed.clause(), amended.wording());
        figures.put(printed.clause(), List.copyOf(values.keySet()));
        return amended;
    }

    Corrections corrections() {
        return new Corrections(
                slips.stream()
                        .map(read -> new Corrections.Entered(read.file().name(), read.slip(), read.was()))
                        .toList(),
                Collections.unmodifiableMap(wordings),
                Collections.unmodifiableMap(figures));
    }
}
