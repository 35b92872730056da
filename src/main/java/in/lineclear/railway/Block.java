package in.lineclear.railway;

import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.TokenLeft;
import in.lineclear.railway.Event.TokenMoved;
import in.lineclear.railway.Layout.Section;
import in.lineclear.text.Keyed;
import java.util.Map;
import java.util.Set;

/**
 * The instruments and wires of one line. The two lines of a double line share their bell and their wires.
 *
 * @param sender the station whose train the instruments stand for, or whose request has been acknowledged
 * @param used whether a train has entered on the present Line Clear
 * @param tokenWith the train or station that has the token, or empty while it is in an instrument
 * @param unanswered the last bell signal that each station has sent and not had repeated
 */
public record Block(
        Position position,
        String sender,
        boolean used,
        String tokenWith,
        Map<String, BellCode> unanswered,
        Set<Means> dead) {
    static final Block AT_REST = new Block(Position.LINE_CLOSED, "", false, "", Map.of(), Set.of());

    /** What both instruments show. */
    public enum Position implements Keyed {
        LINE_CLOSED,
        LINE_CLEAR,
        TRAIN_ON_LINE
    }

    public boolean givesLineClearTo(String station) {
        return position == Position.LINE_CLEAR
                && sender.equals(station)
                && !used
                && !dead.contains(Means.BLOCK_INSTRUMENT);
    }

    Block after(Event event, Setting setting, Section line) {
        if (event instanceof BellRung bell) {
            if (!bell.acknowledges()) {
                return withBells(Copies.put(unanswered, bell.from(), bell.code()), sender);
            }
            boolean releases = position == Position.LINE_CLOSED
                    && bell.code().equals(setting.releaseCode())
                    && line.carriesFrom(bell.to());
            return withBells(Copies.remove(unanswered, bell.to()), releases ? bell.to() : sender);
        }
        if (event instanceof Spoke spoke
                && spoke.message() == Message.REFUSE_LINE_CLEAR
                && setting.releaseCode().equals(unanswered.get(spoke.to()))) {
            return withBells(Copies.remove(unanswered, spoke.to()), sender);
        }
        if (event instanceof InstrumentTurned turned) {
            boolean closed = turned.position() == Position.LINE_CLOSED;
            // A signal about the last train cannot be answered once the section is closed behind it.
            if (!line.carriesFrom(turned.to())) {
                return this;
            }
            Map<String, BellCode> waiting =
                    closed && line.worked().size() > 1 && !setting.releaseCode().equals(unanswered.get(sender)) && used
                            ? Copies.remove(unanswered, sender)
                            : unanswered;
            return new Block(turned.position(), closed ? "" : sender, used && !closed, tokenWith, waiting, dead);
        }
        if (event instanceof EnteredSection entry && !entry.wrongLine() && line.carriesFrom(entry.from())) {
            return new Block(position, sender, position != Position.LINE_CLOSED, tokenWith, unanswered, dead);
        }
        if (event instanceof TokenMoved moved) {
            return new Block(position, sender, used, moved.holder(), unanswered, dead);
        }
        if (event instanceof TokenLeft left) {
            return new Block(position, sender, used, left.holder(), unanswered, dead);
        }
        if (event instanceof Spoke spoke && spoke.message() == Message.TOO_LATE) {
            return withBells(Copies.remove(unanswered, spoke.to()), sender);
        }
        if (event instanceof MeansFailed failed) {
            return withDead(Copies.plus(dead, failed.means()));
        }
        return event instanceof MeansRestored restored ? withDead(Copies.minus(dead, restored.means())) : this;
    }

    private Block withBells(Map<String, BellCode> bells, String newSender) {
        return new Block(position, newSender, used, tokenWith, bells, dead);
    }

    private Block withDead(Set<Means> means) {
        return new Block(position, sender, used, tokenWith, unanswered, means);
    }
}
