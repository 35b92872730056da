package in.lineclear.railway;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a train is: the tracks under it from tail to head, and the leg that it is running, if any. */
public record Place(
        Direction facing,
        List<String> tracks,
        int head,
        @Nullable Leg leg) {
    public int headAt(int time) {
        return leg == null ? head : leg.headAt(time);
    }

    public String headTrack() {
        return tracks.get(tracks.size() - 1);
    }
}
