package in.lineclear.drill;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Restriction;
import in.lineclear.railway.Train;
import in.lineclear.rulebook.BellSignal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The stations, trains and restrictions that the seed has given to a drill's roles. */
record Cast(
        Layout layout,
        Map<String, String> stations,
        Map<String, Train> trains,
        Map<String, Restriction> restrictions,
        Map<BellSignal, BellCode> bells) {
    String station(String role) {
        return requireNonNull(stations.get(role), role);
    }

    /** Empty if this case has no such train. */
    Optional<Train> train(String role) {
        return Optional.ofNullable(trains.get(role));
    }

    Optional<Delivery> delivery(Delivery roles) {
        return train(roles.train()).map(train -> new Delivery(train.id(), station(roles.at())));
    }

    /** The stretch between two stations that neither can see, as metres from its Down end to its Up end. */
    static List<Integer> outOfSight(Layout layout, Section line) {
        List<Integer> ends = line.tracks().stream()
                .filter(track -> layout.track(track).station().isEmpty())
                .flatMap(track -> Stream.of(Direction.values())
                        .map(end -> layout.endOf(track, end).metres()))
                .toList();
        return List.of(Collections.min(ends), Collections.max(ends));
    }
}
