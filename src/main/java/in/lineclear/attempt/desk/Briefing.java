package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;
import static java.util.stream.Collectors.joining;

import in.lineclear.drill.Delivery;
import in.lineclear.drill.Names;
import in.lineclear.drill.Scenario;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import in.lineclear.text.Phrase;
import java.util.List;

/** What a relieved Station Master would say: the post and its trains. It names no procedure and no fault to come. */
record Briefing(Scenario scenario, Names names) {
    String post() {
        boolean notice = scenario.start().layout().station(scenario.post()).notice();
        return text(notice ? "job.post-notice" : "job.post", "station", names.station(scenario.post()));
    }

    /** A line for each train, with what it can now be seen to lack. */
    List<String> jobs(StationView view) {
        return scenario.job().stream()
                .map(delivery -> names.say(job(delivery))
                        + view.train(delivery.train())
                                .map(Briefing::lacks)
                                .filter(lacks -> !lacks.isEmpty())
                                .map(lacks -> " " + text("job.lacks", "lacks", lacks))
                                .orElse(""))
                .toList();
    }

    static String lacks(Train train) {
        return train.stock().lacks().stream()
                .map(lack -> text("lack." + lack.key()))
                .collect(joining(", "));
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
            return "job.receive";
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
