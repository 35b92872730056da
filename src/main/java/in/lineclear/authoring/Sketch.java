package in.lineclear.authoring;

import static in.lineclear.text.Texts.text;

import in.lineclear.drill.Library;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Setting;
import in.lineclear.railway.TrainKind;
import in.lineclear.text.Keyed;
import in.lineclear.text.NotAllowed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A drill as an instructor has filled it in. Figures stay as they were typed, so that a draft can be kept unfinished.
 * Stations are numbered from 0 along the line, and trains in the order listed.
 *
 * @param layout the layout whose yards it borrows
 * @param own the station that the trainee holds
 */
public record Sketch(
        String title,
        String summary,
        String layout,
        List<Stop> stations,
        int own,
        Slope gradient,
        List<Setting.Weather> weather,
        List<Runner> trains,
        List<Trouble> faults) {
    /** A station. With no name in Hindi, its board shows the English one twice. */
    public record Stop(String name, String hindiName, String code, String km) {}

    /** With no figure, the line is level. */
    public record Slope(String oneIn, String fromKm, String toKm, boolean fallsGoingUp) {}

    /** A train, or a spare vehicle that only faces the station {@code towards}. */
    public record Runner(TrainKind kind, int at, String line, int towards, String dueMinutes) {
        public static final List<TrainKind> KINDS = List.of(
                TrainKind.PASSENGER,
                TrainKind.EXPRESS,
                TrainKind.GOODS,
                TrainKind.DIESEL_CAR,
                TrainKind.LIGHT_ENGINE,
                TrainKind.TOWER_WAGON,
                TrainKind.MOTOR_TROLLEY);

        public boolean isSpare() {
            return KINDS.indexOf(kind) >= KINDS.indexOf(TrainKind.LIGHT_ENGINE);
        }
    }

    /** What goes wrong, and the train that it befalls. A failure of communication is on that train's section. */
    public record Trouble(Kind kind, int train) {
        /** The faults that can be written without a file. */
        public enum Kind implements Keyed {
            TOTAL_INTERRUPTION,
            PARTIAL_INTERRUPTION,
            ENGINE_FAILS,
            STALLS,
            HOT_AXLE,
            NO_TAIL
        }
    }

    /** The layout's own stations, with one train to send. */
    public static Sketch on(Layout layout) {
        List<Stop> stops = layout.stations().values().stream()
                .map(station -> new Stop(
                        station.name(),
                        station.hindiName(),
                        station.id(),
                        BigDecimal.valueOf(station.metres(), 3)
                                .stripTrailingZeros()
                                .toPlainString()))
                .toList();
        return new Sketch(
                "",
                "",
                layout.id(),
                stops,
                0,
                new Slope("", "", "", true),
                List.of(Setting.Weather.CLEAR),
                List.of(new Runner(TrainKind.PASSENGER, 0, linesOf(layout).get(0), 1, "")),
                List.of());
    }

    public Layout borrowedFrom(Library library) {
        return Optional.ofNullable(library.layouts().get(layout)).orElseThrow(() -> new NotAllowed("sketch.no-layout"));
    }

    /** With words in place of a missing title or summary, so that it can be previewed before it is named. */
    public Sketch named() {
        return new Sketch(
                title.isBlank() ? text("sketch.untitled") : title,
                summary.isBlank() ? text("sketch.untitled") : summary,
                layout,
                stations,
                own,
                gradient,
                weather,
                trains,
                faults);
    }

    /** The running lines that every station has. On a double line they are those for the way that a train faces. */
    public static List<String> linesOf(Layout layout) {
        List<List<String>> each = layout.stations().values().stream()
                .map(station -> station.lines().stream()
                        .map(line -> line.id().replaceFirst("^(up|down)-", ""))
                        .distinct()
                        .toList())
                .toList();
        return each.get(0).stream()
                .filter(line -> each.stream().allMatch(lines -> lines.contains(line)))
                .sorted()
                .toList();
    }
}
