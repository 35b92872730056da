package in.lineclear.attempt.panel;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.attempt.panel.Frame.Picture;
import in.lineclear.attempt.panel.Frame.Vehicle;
import in.lineclear.drill.Library;
import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Run;
import in.lineclear.drill.Scenario;
import in.lineclear.drill.Solver;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.Obstructed;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.Setting;
import in.lineclear.railway.State;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reaches the browser, and when. */
class CameraTest {
    private static final Library LIBRARY = Library.shipped();

    @ParameterizedTest
    @ValueSource(strings = {"temporary-single-line", "relief-engine", "caution-order", "double-line-interruption"})
    void inTheDarkNothingBeyondThePostsOwnYardIsSent(String drill) {
        duties(drill).limit(6).forEach(run -> {
            Layout layout = run.state().layout();
            String post = run.scenario().post();
            Predicate<String> ownTrack = track -> layout.track(track).station().equals(post);
            assertThat(pictures(run, Sight.OWN_YARD, run.log())).allSatisfy(picture -> {
                assertThat(picture.obstructions()).isEmpty();
                assertThat(picture.restrictions()).isEmpty();
                assertThat(picture.notes()).isEmpty();
                assertThat(picture.routes()).allMatch(ownTrack);
                assertThat(picture.trains())
                        .allMatch(
                                train -> train.places().get(0).tracks().stream().anyMatch(ownTrack));
                assertThat(Stream.of(
                                        picture.aspects().keySet(),
                                        picture.reversed(),
                                        picture.locked(),
                                        picture.clamped())
                                .flatMap(ids -> ids.stream()))
                        .allMatch(id -> id.startsWith(post + "."));
            });
        });
    }

    @Test
    void aBlockHutShowsItsAspectsOnlyOutsideAnExamination() {
        Run run = duty("temporary-single-line", any -> any.state().layout().id().equals("lalgarh-madhopur"));
        assertThat(RailwayJson.write(pictures(run, Sight.AS_TOLD, List.of()))).contains("-hut");
        assertThat(RailwayJson.write(pictures(run, Sight.OWN_YARD, run.log()))).doesNotContain("-hut");
    }

    @Test
    void theDrawingIsTheSameWhateverHasBefallenTheLine() {
        Run run = duty("temporary-single-line", any -> true);
        Setting setting = run.state().setting();
        Setting plain = new Setting(
                setting.layout(),
                setting.weather(),
                setting.instruments(),
                setting.releaseCode(),
                setting.privateNumberSheets(),
                setting.firstSerial(),
                List.of(),
                setting.blanks(),
                null);
        State obstructed = run.scenario()
                .start()
                .after(run.log().get(indexOf(run, Obstructed.class::isInstance)).event());
        String post = run.scenario().post();
        assertThat(Drawing.of(obstructed, post, true, true))
                .isEqualTo(Drawing.of(State.of(plain, 0, List.of()), post, true, true));
    }

    @Test
    void anObstructionAppearsWhenThePostIsToldAndGoesWhenTheLineIsCertified() {
        Run run = duty("temporary-single-line", any -> indexOf(any, heard(any, Message.OBSTRUCTED)) >= 0);
        int told = indexOf(run, heard(run, Message.OBSTRUCTED));
        assertThat(after(run, Sight.AS_TOLD, told).obstructions()).isEmpty();
        assertThat(after(run, Sight.EVERYTHING, told).obstructions()).hasSize(1);
        assertThat(after(run, Sight.AS_TOLD, told + 1).obstructions()).hasSize(1);
        assertThat(after(run, Sight.AS_TOLD, run.log().size()).obstructions()).isEmpty();
    }

    @Test
    void aRestrictionAppearsWhenTheNeighbourTellsOfIt() {
        Run run = duty("caution-order", any -> indexOf(any, heard(any, Message.RESTRICTION_IMPOSED)) >= 0);
        int told = indexOf(run, heard(run, Message.RESTRICTION_IMPOSED));
        assertThat(after(run, Sight.AS_TOLD, told).restrictions()).isEmpty();
        assertThat(after(run, Sight.AS_TOLD, told + 1).restrictions()).hasSize(1);
    }

    @Test
    void aRestrictionGoesWhenItIsLifted() {
        Run run = duty("caution-order", any -> indexOf(any, reported(any, Report.RESTRICTION_LIFTED)) >= 0);
        int lifted = indexOf(run, reported(run, Report.RESTRICTION_LIFTED));
        assertThat(after(run, Sight.AS_TOLD, lifted + 1).restrictions())
                .hasSize(after(run, Sight.AS_TOLD, lifted).restrictions().size() - 1);
    }

    @Test
    void aReliefEngineThatComesFromBehindIsDrawnAtTheRear() {
        Run run = duty("relief-engine", any -> {
            int coupled = indexOf(any, Coupled.class::isInstance);
            return any.log().get(coupled).event() instanceof Coupled both
                    && both.result().facing()
                            == any.scenario().start().train(both.result().id()).facing();
        });
        assertThat(after(run, Sight.AS_TOLD, indexOf(run, Coupled.class::isInstance) + 1)
                        .trains())
                .anySatisfy(train -> assertThat(train.vehicles())
                        .startsWith(new Vehicle("light-engine", false, true))
                        .endsWith(new Vehicle("light-engine", false, false)));
    }

    private static Stream<Run> duties(String drill) {
        return IntStream.rangeClosed(1, 60)
                .mapToObj(seed -> new Run(Scenario.of(LIBRARY, drill, String.valueOf(seed)), LIBRARY.book()))
                .map(Solver::solve);
    }

    private static Run duty(String drill, Predicate<Run> wanted) {
        return duties(drill).filter(wanted).findFirst().orElseThrow();
    }

    private static Predicate<Event> heard(Run run, Message message) {
        return event -> event instanceof Spoke spoke
                && spoke.message() == message
                && spoke.to().equals(run.scenario().post());
    }

    private static Predicate<Event> reported(Run run, Report report) {
        return event -> event instanceof Reported news
                && news.report() == report
                && news.seenAt(run.scenario().post());
    }

    private static int indexOf(Run run, Predicate<Event> wanted) {
        return run.log().stream()
                .map(logged -> wanted.test(logged.event()))
                .toList()
                .indexOf(true);
    }

    private static Picture after(Run run, Sight sight, int events) {
        List<Picture> pictures = pictures(run, sight, run.log().subList(0, events));
        return pictures.get(pictures.size() - 1);
    }

    private static List<Picture> pictures(Run run, Sight sight, List<Logged> log) {
        return new Camera(run.scenario().start(), run.scenario().post(), sight)
                .frames(log).stream().map(Frame::picture).toList();
    }
}
