package in.lineclear.proof;

import in.lineclear.railway.BellCode;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Points;
import in.lineclear.railway.Layout.RunningLine;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.State;
import in.lineclear.rulebook.BellSignal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What there is to name at one station. */
record Things(State start, String post) {
    static List<BellCode> codes() {
        return Arrays.stream(BellSignal.values())
                .map(Worked.LIBRARY.book()::code)
                .toList();
    }

    Layout layout() {
        return start.layout();
    }

    List<String> neighbours() {
        return layout().neighbours(post);
    }

    /** Every train of the duty, and the engine and rear portion of each that has them. */
    List<String> trains() {
        if (start.ground() != null) {
            return List.of(start.ground().scene().load().train());
        }
        return start.trains().values().stream()
                .flatMap(train -> train.kind().isHauled()
                        ? Stream.of(
                                train.id(),
                                train.stock().engine().id(),
                                train.stock().rearPortion().id())
                        : Stream.of(train.id()))
                .toList();
    }

    List<String> signals() {
        return layout().signals().values().stream()
                .filter(signal -> signal.station().equals(post) && signal.kind().isWorked())
                .map(Signal::id)
                .toList();
    }

    List<String> points() {
        return layout().points().values().stream()
                .filter(points -> points.station().equals(post))
                .map(Points::id)
                .toList();
    }

    List<String> lines() {
        return start.ground() != null
                ? List.of()
                : layout().station(post).lines().stream().map(RunningLine::id).toList();
    }
}
