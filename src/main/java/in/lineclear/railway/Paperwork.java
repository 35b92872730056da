package in.lineclear.railway;

import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.Coupled;
import in.lineclear.railway.Event.Detached;
import in.lineclear.railway.Event.NumberUsed;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Event.ShuntEnded;
import in.lineclear.railway.Paper.Status;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Every paper issued and every Private Number struck off a sheet. */
public record Paperwork(List<Paper> papers, List<NumberUsed> numbersUsed) {
    static final Paperwork NONE = new Paperwork(List.of(), List.of());

    public List<Paper> liveWith(String holder) {
        return papers.isEmpty()
                ? papers
                : papers.stream().filter(paper -> paper.isLiveWith(holder)).toList();
    }

    public boolean hasUsed(String station, int number) {
        return numbersUsed.stream().anyMatch(used -> used.station().equals(station) && used.number() == number);
    }

    Paperwork after(Event event) {
        if (event instanceof PaperIssued issued) {
            return new Paperwork(Copies.append(papers, issued.paper()), numbersUsed);
        }
        if (event instanceof NumberUsed used) {
            return new Paperwork(papers, Copies.append(numbersUsed, used));
        }
        if (event instanceof PaperDelivered delivered) {
            return change(delivered.paper()::isSameAs, paper -> delivered.paper());
        }
        if (event instanceof PaperHandled handled) {
            return change(handled.paper()::isSameAs, paper -> handled.paper());
        }
        if (event instanceof Arrived arrived) {
            return change(
                    paper -> paper.isLiveWith(arrived.train())
                            && (!paper.issuer().equals(arrived.station()) || paper.form() != Form.T_B_602),
                    paper -> paper.with(paper.holder(), Status.SPENT));
        }
        if (event instanceof Detached detached && !detached.rest().powered()) {
            return passOn(detached.rest().id(), detached.vehicle().id());
        }
        if (event instanceof Coupled coupled) {
            return passOn(coupled.vehicle(), coupled.result().id());
        }
        return event instanceof ShuntEnded ended
                ? passOn(ended.train(), ended.result().id())
                : this;
    }

    /** Papers are in the Loco Pilot's pocket, and go where he goes. */
    private Paperwork passOn(String from, String to) {
        return change(paper -> paper.isLiveWith(from), paper -> paper.with(to, Status.LIVE));
    }

    private Paperwork change(Predicate<Paper> which, UnaryOperator<Paper> how) {
        return new Paperwork(
                papers.stream()
                        .map(paper -> which.test(paper) ? how.apply(paper) : paper)
                        .toList(),
                numbersUsed);
    }
}
