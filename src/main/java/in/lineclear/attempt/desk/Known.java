package in.lineclear.attempt.desk;

import in.lineclear.attempt.paper.Papers;
import in.lineclear.drill.Delivery;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.AboutTrain;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Detached;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Field.Kind;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Landmark;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Paper;
import in.lineclear.railway.ReturnAs;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.text.Keyed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a post has seen or heard of. A choice offers all of it, right or wrong, and nothing else. */
record Known(Scenario scenario, StationView view, List<Logged> seen) {

    /** Empty if the value is typed. Restrictions come in the order heard, which says nothing of running order. */
    Optional<List<String>> choicesFor(Field field) {
        Layout layout = view.layout();
        Stream<String> values = switch (field.kind()) {
            case TRAIN, TRAINS -> trains();
            case RESTRICTIONS -> named(Kind.RESTRICTIONS);
            case STATION -> layout.stations().keySet().stream();
            case SIGNAL ->
                layout.signals().values().stream()
                        .filter(signal ->
                                signal.station().equals(view.station()) && signal.kind() != SignalKind.DISTANT)
                        .map(Signal::id);
            case LINE -> layout.station(view.station()).lines().stream().map(RunningLine::id);
            case HUT ->
                layout.landmarks().stream()
                        .filter(mark -> mark.kind().equals(Landmark.BLOCK_HUT))
                        .map(Landmark::name);
            case TERM, TERMS -> field.terms().stream().map(Keyed::key);
            case RETURN -> Stream.of(ReturnAs.values()).map(Keyed::key);
            case MEANS ->
                Stream.of(Means.values())
                        .filter(means -> means != Means.BLOCK_INSTRUMENT)
                        .map(Keyed::key);
            case SPEED, NUMBER, KILOMETRE, TIME, CODE -> null;
        };
        return Optional.ofNullable(values).map(all -> all.distinct().toList());
    }

    private Stream<String> trains() {
        return Stream.of(
                        view.trains().stream().map(Train::id),
                        scenario.start().trainsSeenFrom(view.station()).stream().map(Train::id),
                        scenario.job().stream().map(Delivery::train),
                        Stream.ofNullable(scenario.start().setting().scene())
                                .map(scene -> scene.load().train()),
                        seen.stream().flatMap(logged -> trainIn(logged.event())),
                        named(Kind.TRAIN),
                        named(Kind.TRAINS))
                .flatMap(ids -> ids)
                .filter(id -> !id.isEmpty())
                .sorted();
    }

    /** Every value of this kind in a report, a message or a paper. */
    private Stream<String> named(Kind kind) {
        List<Field> blanks =
                Stream.of(Field.values()).filter(field -> field.kind() == kind).toList();
        return seen.stream()
                .map(logged -> wordsOf(logged.event()))
                .flatMap(fields -> blanks.stream().flatMap(field -> fields.list(field).stream()));
    }

    private static Fields wordsOf(Event event) {
        if (event instanceof Reported news) {
            return news.fields();
        }
        return event instanceof Spoke spoke
                ? spoke.fields()
                : Papers.in(event).map(Paper::fields).orElse(Fields.BLANK);
    }

    private static Stream<String> trainIn(Event event) {
        if (event instanceof Detached detached) {
            return Stream.of(detached.vehicle().id());
        }
        return event instanceof AboutTrain about ? Stream.of(about.train()) : Stream.empty();
    }
}
