package in.lineclear.railway;

import in.lineclear.railway.Action.AnswerMemo;
import in.lineclear.railway.Action.Arrange;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.Action.MakeEntry;
import in.lineclear.railway.Action.OpenCover;
import in.lineclear.railway.Action.ReturnSheet;
import in.lineclear.railway.Action.SendWord;
import in.lineclear.railway.Event.Arranged;
import in.lineclear.railway.Event.CoverOpened;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.HandedOver;
import in.lineclear.railway.Event.MemoAnswered;
import in.lineclear.railway.Event.SheetReturned;
import in.lineclear.railway.Event.WordSent;
import java.util.Optional;

/** The desk work that needs no train and no wire: registers, sealed covers, memos, messengers and precautions. */
final class Clerical {
    private Clerical() {}

    static Optional<Event> work(State state, String station, Action action) {
        if (action instanceof MakeEntry entry) {
            return Optional.of(new EntryMade(
                    station,
                    Railway.neighbour(state, station, entry.to()),
                    entry.entry(),
                    entry.fields().only(entry.entry().fields()),
                    entry.counterfoil()));
        }
        if (action instanceof OpenCover open) {
            String other = Railway.neighbour(state, station, open.to());
            NotPossible.unless(state.covers().isSealed(station, other, open.cover()), Refusal.NO_SUCH_COVER);
            return Optional.of(new CoverOpened(station, other, open.cover()));
        }
        if (action instanceof ReturnSheet sheet) {
            String other = Railway.neighbour(state, station, sheet.to());
            return Optional.of(new SheetReturned(
                    station,
                    other,
                    state.covers().inUse(station, other).orElseThrow(() -> new NotPossible(Refusal.NO_SHEET))));
        }
        if (action instanceof Arrange arrange) {
            String other = Railway.neighbour(state, station, arrange.to());
            boolean there =
                    state.troubles().from(arrange.measure(), station, other).isPresent();
            NotPossible.unless(arrange.measure().lasts() ? there != arrange.on() : arrange.on(), Refusal.ALREADY_SO);
            return Optional.of(new Arranged(station, other, arrange.measure(), arrange.on()));
        }
        if (action instanceof SendWord word) {
            return Optional.of(new WordSent(station, Railway.neighbour(state, station, word.to())));
        }
        if (action instanceof AnswerMemo answer) {
            return Optional.of(new MemoAnswered(station, Railway.neighbour(state, station, answer.to())));
        }
        return action instanceof HandOver ? Optional.of(new HandedOver(station)) : Optional.empty();
    }
}
