package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.drill.Delivery;
import in.lineclear.drill.Names;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.railway.TrainKind;
import in.lineclear.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the outgoing Station Master would say: the post and its trains. It names no procedure and no fault to come. */
record Briefing(Scenario scenario, Names names, boolean paired) {
    String post() {
        return onTheGround().map(GroundBriefing::post).orElseGet(this::station);
    }

    String whenToHandOver() {
        return onTheGround().map(GroundBriefing::job).orElseGet(() -> text("job.hand-over"));
    }

    List<String> jobs(StationView view) {
        return onTheGround().map(GroundBriefing::facts).orElseGet(() -> trains(view));
    }

    private Optional<GroundBriefing> onTheGround() {
        return Optional.ofNullable(scenario.start().setting().scene()).map(scene -> new GroundBriefing(scene, names));
    }

    private String station() {
        boolean notice = scenario.start().layout().station(scenario.post()).notice();
        return Stream.concat(
                        Stream.of(text(
                                notice ? "job.post-notice" : "job.post", "station", names.station(scenario.post()))),
                        scenario.start().layout().equipment().stream().map(fitted -> text("equipment." + fitted.key())))
                .collect(joining(" "));
    }

    /** A line for each train, with what it can now be seen to lack. A drill's job leaves out the far end's own trains, which a pair must know of. */
    private List<String> trains(StationView view) {
        Stream<Delivery> passing = scenario.start().trains().values().stream()
                .filter(train -> (train.booking().runsThrough() || (paired && isBookedFromHere(train)))
                        && scenario.job().stream()
                                .noneMatch(delivery -> delivery.train().equals(train.id())))
                .map(train -> new Delivery(train.id(), train.booking().destination()));
        return Stream.concat(passing, scenario.job().stream())
                .map(delivery -> line(delivery, view))
                .toList();
    }

    private boolean isBookedFromHere(Train train) {
        return !train.booking().destination().isEmpty()
                && scenario.start().stationOf(train).equals(scenario.post());
    }

    static String lacks(Train train) {
        return train.stock().lacks().stream()
                .map(lack -> text("lack." + lack.key()))
                .collect(joining(", "));
    }

    private String line(Delivery delivery, StationView view) {
        List<String> sentences = new ArrayList<>(List.of(names.say(job(delivery))));
        if (scenario.start().train(delivery.train()).kind() == TrainKind.LIGHT_ENGINE
                && !delivery.at().equals(scenario.post())) {
            sentences.add(text("job.one-way"));
        }
        view.train(delivery.train())
                .filter(train -> !train.stock().lacks().isEmpty())
                .ifPresent(train -> sentences.add(text("job.lacks", "lacks", lacks(train))));
        return String.join(" ", sentences);
    }

    private Phrase job(Delivery delivery) {
        Train train = scenario.start().train(delivery.train());
        String from = scenario.start().stationOf(train);
        return Phrase.of(
                kindOf(delivery, train, from),
                "train",
                train.id(),
                "other",
                from,
                "station",
                delivery.at(),
                "time",
                train.booking().departs());
    }

    private String kindOf(Delivery delivery, Train train, String from) {
        if (delivery.at().equals(scenario.post())) {
            return from.equals(scenario.post()) ? "job.out-and-back" : "job.receive";
        }
        Layout layout = scenario.start().layout();
        if (!from.equals(scenario.post())
                && layout.direction(scenario.post(), from) == layout.direction(scenario.post(), delivery.at())) {
            return "job.elsewhere";
        }
        if (!from.equals(scenario.post())) {
            return train.booking().runsThrough() ? "job.through" : "job.stopping";
        }
        if (train.is(Phase.PREPARING)) {
            return "job.send-when-ready";
        }
        return train.booking().departs() > scenario.start().now() ? "job.send-at" : "job.send";
    }
}
