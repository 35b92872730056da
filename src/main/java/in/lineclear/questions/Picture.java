package in.lineclear.questions;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.text.Keyed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A drawing of a section, or else of a train's formation. Places run from 0 at the first station to 100 at the last. */
public record Picture(
        String line, List<String> stations, String falls, List<Mark> marks, List<Distance> spans, List<Car> formation) {
    /** What can stand on or by the line. */
    public enum Thing implements Keyed {
        TRAIN,
        ENGINE,
        WAGONS,
        MACHINE,
        OBSTRUCTION,
        DETONATOR,
        TWO_DETONATORS,
        THREE_DETONATORS,
        RED_FLAG,
        BANNER,
        SIGNAL_ON,
        SIGNAL_OFF,
        GATE,
        TUNNEL,
        SPOT
    }

    /** What a train can be made of. */
    public enum Vehicle implements Keyed {
        ENGINE,
        COACH,
        LUGGAGE_BRAKE_VAN,
        WAGON,
        OPEN_WAGON,
        TANK_WAGON,
        BRAKE_VAN,
        CRANE
    }

    /** What can be seen on a vehicle. */
    public enum Sign implements Keyed {
        TAIL_BOARD,
        TAIL_LAMP,
        UNLIT_TAIL_LAMP,
        SMOKING_AXLE,
        FIRE,
        HANGING_PART
    }

    /** {@code on} is "up" or "down", and {@code facing} "left" or "right". Either may be empty. */
    public record Mark(Thing what, int at, String on, String facing, String label) {}

    /** A dimension line. */
    public record Distance(int from, int to, String label) {}

    /** One vehicle of a formation. */
    public record Car(
            Vehicle vehicle, String label, @Nullable Sign sign) {}

    public boolean isDoubleLine() {
        return line.equals("double");
    }

    /** What is visible, and not what it means. */
    public String inWords() {
        if (!formation.isEmpty()) {
            return text(
                    "picture.formation",
                    "vehicles",
                    IntStream.range(0, formation.size())
                            .mapToObj(i -> (i + 1) + " " + inWords(formation.get(i)))
                            .collect(joining("; ")));
        }
        List<String> things = new ArrayList<>();
        for (int place = 0; place <= 100; place++) {
            things.addAll(at(place));
        }
        return Stream.of(
                        Stream.of(text(
                                isDoubleLine() ? "picture.double" : "picture.single",
                                "things",
                                String.join("; ", things))),
                        Stream.of(falls).filter(way -> !way.isEmpty()).map(way -> text("picture.falls-" + way)),
                        spans.stream()
                                .map(span -> text(
                                        "picture.span",
                                        "from",
                                        nearest(span.from()),
                                        "to",
                                        nearest(span.to()),
                                        "label",
                                        span.label())))
                .flatMap(part -> part)
                .collect(joining(" "));
    }

    public int placeOf(int station) {
        return 100 * station / (stations.size() - 1);
    }

    private List<String> at(int place) {
        return Stream.concat(
                        IntStream.range(0, stations.size())
                                .filter(i -> placeOf(i) == place)
                                .mapToObj(i -> text("picture.station", "name", stations.get(i))),
                        marks.stream().filter(mark -> mark.at() == place).map(this::inWords))
                .toList();
    }

    private String nearest(int place) {
        return IntStream.rangeClosed(0, 100)
                .boxed()
                .sorted(Comparator.comparingInt(other -> Math.abs(other - place)))
                .flatMap(other -> at(other).stream())
                .findFirst()
                .orElseThrow();
    }

    private String inWords(Mark mark) {
        return labelled(text("picture.thing." + mark.what().key()), mark.label())
                + (mark.facing().isEmpty() ? "" : " " + text("picture.facing-" + mark.facing()))
                + (isDoubleLine() && !mark.on().isEmpty() ? " " + text("picture.on-" + mark.on()) : "");
    }

    private static String inWords(Car car) {
        Sign sign = car.sign();
        return labelled(text("picture.vehicle." + car.vehicle().key()), car.label())
                + (sign == null ? "" : ", " + text("picture.sign." + sign.key()));
    }

    private static String labelled(String thing, String label) {
        return label.isEmpty() ? thing : thing + " (" + label + ")";
    }
}
