package in.lineclear.railway;

import in.lineclear.railway.Layout.Signal;
import java.util.List;
import java.util.Optional;

/** What a crew can know: its train, its papers, and the line and signals ahead. */
public final class CabView {
    private final State state;
    private final Train train;

    public CabView(State state, Train train) {
        this.state = state;
        this.train = train;
    }

    public Train train() {
        return train;
    }

    public Layout layout() {
        return state.layout();
    }

    /** The station in sight, or empty. */
    public String station() {
        return state.stationOf(train);
    }

    public List<Paper> papers() {
        return state.paperwork().liveWith(train.id());
    }

    public boolean hasTokenIfNeeded(String from, String to) {
        return state.setting().instruments() != Setting.Instruments.TOKEN
                || train.includes(state.block(from, to).tokenWith());
    }

    public boolean hasClearDaylightView() {
        return state.setting().weather() == Setting.Weather.CLEAR && !Setting.isNight(state.now());
    }

    /** The stop signal at the end of the track under the engine. */
    public Optional<Signal> signalAhead() {
        return layout().stopSignalAtEndOf(train.place().headTrack(), train.facing());
    }

    public boolean isAt(Signal signal) {
        return layout().node(signal.node()).metres() == train.place().head();
    }

    public boolean isOff(Signal signal) {
        return state.isOff(signal);
    }

    /** Whether a train stands close ahead, or the pointsman is shunting in the yard ahead. */
    public boolean isWayBlocked() {
        return Physics.isShutIn(state, train) || state.panel().shunts().containsKey(station());
    }
}
