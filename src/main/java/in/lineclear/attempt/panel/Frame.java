package in.lineclear.attempt.panel;

import in.lineclear.railway.Aspect;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Place;
import in.lineclear.railway.TrainKind;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How the panel looks from {@code time} until the next frame. The browser moves each train along its legs. */
record Frame(int time, Picture picture) {
    /** {@code accident} is where one has happened, in metres. */
    record Picture(
            List<Shown> trains,
            Map<String, Aspect> aspects,
            Set<String> reversed,
            Set<String> locked,
            Set<String> routes,
            Map<String, String> notes,
            List<Integer> accident) {}

    /** A train has one place, or several in turn while it is shunted. */
    record Shown(
            String id,
            String number,
            String label,
            TrainKind kind,
            Direction facing,
            int metres,
            boolean powered,
            String attached,
            List<Place> places) {}
}
