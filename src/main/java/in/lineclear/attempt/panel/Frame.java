package in.lineclear.attempt.panel;

import in.lineclear.railway.Aspect;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Place;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How the panel looks from {@code time} until the next frame. The browser moves each train along its legs. */
record Frame(int time, Picture picture) {
    /** {@code notes} are about the wires to each neighbour. */
    record Picture(
            List<Shown> trains,
            Map<String, Aspect> aspects,
            Set<String> reversed,
            Set<String> locked,
            Set<String> clamped,
            Set<String> routes,
            Map<String, String> notes,
            List<Mark> obstructions,
            List<Mark> restrictions,
            List<Mark> precautions,
            List<Mark> accident,
            String weather) {}

    /** A train has one place, or several in turn while it is shunted. The remark says what is unusual about it. */
    record Shown(
            String id,
            String number,
            String label,
            String remark,
            Direction facing,
            boolean powered,
            List<Vehicle> vehicles,
            List<Place> places) {}

    /** One that is {@code turned} faces the tail of its train. */
    record Vehicle(String kind, boolean turned, boolean dead) {}

    /** Something on one of the tracks, between two places in metres. */
    record Mark(List<String> tracks, int from, int to, String label, String detail) {}
}
