package in.lineclear.attempt.paper;

import in.lineclear.railway.Event;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.PaperHandled;
import in.lineclear.railway.Event.PaperIssued;
import in.lineclear.railway.Form;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Paper;
import in.lineclear.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The papers that have passed through one post's hands. */
public final class Papers {
    private Papers() {}

    /** Each as the post last saw it, in the order in which it first did. */
    public static List<Paper> seenAt(String post, List<Logged> log) {
        List<Paper> papers = new ArrayList<>();
        log.stream()
                .map(Logged::event)
                .filter(event -> event.seenAt(post))
                .flatMap(event -> in(event).stream())
                .forEach(paper -> {
                    if (papers.stream().noneMatch(paper::isSameAs)) {
                        papers.add(paper);
                    }
                    papers.replaceAll(earlier -> earlier.isSameAs(paper) ? paper : earlier);
                });
        return papers;
    }

    public static Optional<Paper> in(Event event) {
        if (event instanceof PaperIssued issued) {
            return Optional.of(issued.paper());
        }
        if (event instanceof PaperDelivered delivered) {
            return Optional.of(delivered.paper());
        }
        return event instanceof PaperHandled handled ? Optional.of(handled.paper()) : Optional.empty();
    }

    /** What has become of a paper, as far as the post knows. */
    public static Phrase whereabouts(Paper paper, String post) {
        return Phrase.of(fate(paper, post), "other", paper.issuer(), "train", paper.holder(), "time", paper.issuedAt());
    }

    private static String fate(Paper paper, String post) {
        boolean own = paper.issuer().equals(post);
        if (paper.status() == Paper.Status.CANCELLED) {
            return "paper.cancelled";
        }
        if (paper.form().use() == Form.Use.SPOKEN_MESSAGE) {
            return own ? "paper.read-out" : "paper.heard";
        }
        if (paper.status() == Paper.Status.KEPT) {
            return own ? "paper.back-kept" : "paper.kept";
        }
        if (paper.holder().equals(post)) {
            return own ? "paper.back-on-desk" : "paper.on-desk";
        }
        return paper.signed() ? "paper.signed" : "paper.handed";
    }
}
