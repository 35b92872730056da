package in.lineclear.blueprint;

import static in.lineclear.text.Texts.text;

import in.lineclear.questions.Difficulty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The blueprints that come with the product. Each topic is followed by its numbers of easy, medium and hard questions. */
final class ReadyBlueprints {
    static final Map<String, Blueprint> BY_ID = new LinkedHashMap<>();

    static {
        add(
                "initial",
                true,
                180,
                List.of(
                        Fault.NORMAL_WORKING,
                        Fault.SPEED_RESTRICTION,
                        Fault.SINGLE_LINE_INTERRUPTION,
                        Fault.UNSAFE_TRAIN),
                asks("block-working", 2, 3, 1),
                asks("time-and-speed", 1, 1, 0),
                asks("caution-orders", 1, 2, 1),
                asks("starting-trains", 2, 1, 0),
                asks("arriving-trains", 1, 1, 0),
                asks("lamps-and-tail-boards", 1, 1, 0),
                asks("watching-trains", 1, 1, 1),
                asks("brakes-and-crews", 1, 0, 0),
                asks("marshalling", 1, 1, 0),
                asks("on-the-run", 1, 0, 0),
                asks("partial-interruption", 1, 1, 0),
                asks("single-line-interruption", 1, 2, 1),
                asks("double-line-interruption", 1, 1, 0),
                asks("obstructions", 1, 1, 1),
                asks("temporary-single-line", 1, 1, 0),
                asks("protecting-trains", 1, 1, 0),
                asks("trouble-in-the-section", 0, 1, 1),
                asks("pushing-back", 0, 1, 0),
                asks("parting-and-runaways", 0, 1, 1),
                asks("fire", 1, 0, 0),
                asks("material-trains", 0, 1, 0),
                asks("track-machines", 0, 1, 0),
                asks("protecting-works", 1, 0, 0));
        add(
                "refresher",
                true,
                150,
                List.of(Fault.PARTIAL_INTERRUPTION, Fault.SINGLE_LINE_INTERRUPTION, Fault.DISABLED_TRAIN),
                asks("block-working", 1, 2, 1),
                asks("caution-orders", 1, 1, 1),
                asks("starting-trains", 0, 1, 1),
                asks("arriving-trains", 0, 1, 0),
                asks("lamps-and-tail-boards", 0, 1, 0),
                asks("watching-trains", 1, 1, 1),
                asks("partial-interruption", 0, 1, 1),
                asks("single-line-interruption", 1, 2, 1),
                asks("double-line-interruption", 1, 1, 1),
                asks("obstructions", 1, 1, 1),
                asks("temporary-single-line", 1, 1, 1),
                asks("protecting-trains", 0, 1, 0),
                asks("trouble-in-the-section", 0, 1, 1),
                asks("pushing-back", 0, 1, 0),
                asks("parting-and-runaways", 1, 1, 1),
                asks("fire", 0, 1, 0),
                asks("material-trains", 0, 1, 0),
                asks("track-machines", 0, 1, 1));
        add(
                "abnormal-working",
                false,
                150,
                List.of(Fault.SINGLE_LINE_INTERRUPTION, Fault.DOUBLE_LINE_INTERRUPTION, Fault.ONE_LINE_OBSTRUCTED),
                asks("partial-interruption", 1, 2, 1),
                asks("single-line-interruption", 1, 3, 2),
                asks("double-line-interruption", 1, 2, 1),
                asks("obstructions", 1, 2, 1),
                asks("temporary-single-line", 1, 2, 1),
                asks("protecting-trains", 1, 1, 0),
                asks("trouble-in-the-section", 0, 1, 1),
                asks("parting-and-runaways", 1, 1, 1),
                asks("fire", 0, 1, 0));
    }

    private ReadyBlueprints() {}

    @SafeVarargs
    private static void add(String id, boolean renews, int minutes, List<Fault> faults, List<Blueprint.Ask>... topics) {
        BY_ID.put(
                id,
                new Blueprint(
                                text("blueprint.ready." + id),
                                text("blueprint.ready." + id + ".hindi"),
                                renews,
                                minutes,
                                Blueprint.USUAL_MONTHS,
                                Blueprint.PassMarks.USUAL,
                                Stream.of(topics).flatMap(List::stream).toList(),
                                faults.stream()
                                        .map(fault -> new Blueprint.Task(fault, ""))
                                        .toList())
                        .tidied());
    }

    private static List<Blueprint.Ask> asks(String topic, int easy, int medium, int hard) {
        return List.of(
                new Blueprint.Ask(topic, Difficulty.EASY, easy),
                new Blueprint.Ask(topic, Difficulty.MEDIUM, medium),
                new Blueprint.Ask(topic, Difficulty.HARD, hard));
    }
}
