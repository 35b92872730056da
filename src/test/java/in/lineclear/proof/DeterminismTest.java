package in.lineclear.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.drill.Move;
import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Action;
import in.lineclear.railway.Booking;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import in.lineclear.rules.RuleModel;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same actions give the same events and the same mark. */
class DeterminismTest {
    private static final int MIDNIGHT = 86_400;
    private static final String HERE = Fingerprints.all();
    private static final Pattern WRITTEN_TIME = Pattern.compile("\\b\\d\\d:\\d\\d\\b");

    @EveryDrill
    void atEveryClockSpeed(String drill) {
        Worked worked = Worked.of(drill, 2);
        for (List<Move> moves : Fingerprints.variations(worked)) {
            Run straight = worked.play(moves, RuleModel.RULES);
            for (int speed : List.of(1, 10, 60)) {
                Run ticked = new Run(worked.scenario(), Worked.LIBRARY.book());
                for (Move move : moves) {
                    while (ticked.t() < move.t() && !ticked.isOver()) {
                        ticked.waitUntil(Math.min(move.t(), ticked.t() + speed));
                    }
                    ticked.play(move);
                }
                assertThat(ticked.runOut()).isEqualTo(straight.runOut());
                assertThat(ticked.log()).isEqualTo(straight.log());
            }
        }
    }

    /** Each is a new Java process, which also orders its hashed collections afresh. */
    @ParameterizedTest
    @CsvSource({"tr, TR, Pacific/Kiritimati", "ar, EG, America/St_Johns", "mr, IN, Asia/Kolkata"})
    void inAnyLocaleAndTimeZone(String language, String country, String zone) throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=" + language,
                        "-Duser.country=" + country,
                        "-Duser.timezone=" + zone,
                        "-Dfile.encoding=ISO-8859-1",
                        "-Dproof=" + System.getProperty("proof", "quick"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Fingerprints.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8)).endsWith(HERE);
        assertThat(java.waitFor()).isZero();
    }

    /** Night slows the trains, so the duty that midnight cuts is set beside one that lies wholly after it. */
    @EveryDrill
    void acrossMidnight(String drill) {
        for (int seed : Effort.CHOSEN.shareOf(List.of(1, 2, 3, 4, 5))) {
            Scenario drawn = Scenario.of(Worked.LIBRARY, drill, String.valueOf(seed));
            Run after = Solver.solve(new Run(beginningAt(drawn, 0), Worked.LIBRARY.book()));
            List<Move> hasty = after.moves().stream()
                    .map(move -> new Move(move.t() * 9 / 10, "", move.action()))
                    .toList();
            for (List<Move> moves : List.of(after.moves(), hasty)) {
                for (int tenth = 1; tenth < 10; tenth++) {
                    int start = (MIDNIGHT - after.state().now() * tenth / 10) / 60 * 60;
                    Run across = played(
                            beginningAt(drawn, start),
                            moves.stream()
                                    .map(move -> new Move(
                                            move.t(),
                                            "",
                                            RailwayJson.read(
                                                    clocksPutOn(RailwayJson.write(move.action()), start),
                                                    Action.class)))
                                    .toList());
                    Run within = played(beginningAt(drawn, 0), moves);
                    assertThat(across.runOut()).isEqualTo(within.runOut());
                    assertThat(story(across)).isEqualTo(story(within));
                }
            }
        }
    }

    private static Run played(Scenario scenario, List<Move> moves) {
        return new Play(scenario, Set.of(scenario.post()), RuleModel.RULES, moves, 0).replay();
    }

    /** The same text, with every written time of day made so many seconds later. */
    private static String clocksPutOn(String text, int seconds) {
        return WRITTEN_TIME
                .matcher(text)
                .replaceAll(time ->
                        LocalTime.parse(time.group()).plusSeconds(seconds).toString());
    }

    /** The events, with their times counted from the start. */
    private static List<String> story(Run run) {
        Pattern time = Pattern.compile(
                "(?<=\\b(?:time|start|end|until|issuedAt)=)\\d+|(?<=destination=\\w{1,8}, departs=)\\d+");
        return run.log().stream()
                .map(logged -> time.matcher(clocksPutOn(
                                logged.toString(), -run.scenario().start().now()))
                        .replaceAll(found -> String.valueOf(Integer.parseInt(found.group()) - run.origin())))
                .toList();
    }

    private static Scenario beginningAt(Scenario drawn, int time) {
        int shift = time - drawn.start().now();
        List<Train> trains = drawn.start().trains().values().stream()
                .map(train -> new Train(
                        train.stock(),
                        train.booking().equals(Booking.NONE)
                                ? Booking.NONE
                                : new Booking(
                                        train.booking().destination(),
                                        train.booking().departs() + shift,
                                        train.booking().runsThrough()),
                        train.powered(),
                        train.attached(),
                        train.place(),
                        train.progress()))
                .toList();
        return new Scenario(
                drawn.drill(),
                drawn.seed(),
                drawn.post(),
                drawn.startsAtFirstSight(),
                State.of(drawn.start().setting(), time, trains),
                drawn.happenings(),
                drawn.job(),
                drawn.fate());
    }
}
