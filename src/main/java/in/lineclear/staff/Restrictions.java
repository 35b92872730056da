package in.lineclear.staff;

import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Fields;
import in.lineclear.railway.Message;
import in.lineclear.railway.Railway;
import in.lineclear.railway.StationView;
import in.lineclear.railway.Train;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a model Station Master knows of the speed restrictions in one block section. */
final class Restrictions {
    final Set<String> inForce = new LinkedHashSet<>();

    /** Those of which this station had the memo, until the neighbour has acknowledged them. */
    final Set<String> unacknowledged = new HashSet<>();

    boolean memoToAnswer;
    private final Set<String> told = new HashSet<>();

    /** The new ones for which a notice station has still to name its first train. */
    private final Set<String> awaitingATrain = new HashSet<>();

    void note(Dealings with, Reported news) {
        List<String> named = news.fields().list(Field.CAUTIONS);
        switch (news.report()) {
            case RESTRICTION_IN_FORCE -> inForce.addAll(named);
            case RESTRICTION -> {
                impose(with, named);
                unacknowledged.addAll(named);
                memoToAnswer = true;
                with.owe(with.other, Message.RESTRICTION_IMPOSED, news.fields(), "SR 4.09/1(II)");
                with.owe(Railway.CONTROL, Message.RESTRICTION_IMPOSED, news.fields(), "SR 4.09/1(II)");
            }
            case RESTRICTION_LIFTED -> {
                lift(with, named);
                with.owe(with.other, Message.RESTRICTION_REMOVED, news.fields(), "SR 4.09/1(VII)");
                with.owe(Railway.CONTROL, Message.RESTRICTION_REMOVED, news.fields(), "SR 4.09/1(VII)");
            }
            default -> {}
        }
    }

    void said(Spoke spoke) {
        if (spoke.message() == Message.RESTRICTION_IMPOSED) {
            told.addAll(spoke.fields().list(Field.CAUTIONS));
        }
    }

    void heard(Dealings with, Spoke spoke) {
        List<String> named = spoke.fields().list(Field.CAUTIONS);
        if (spoke.message() == Message.ACKNOWLEDGE && spoke.fields().has(Field.PRIVATE_NUMBER)) {
            unacknowledged.removeAll(told);
        } else if (spoke.message() == Message.RESTRICTION_IMPOSED && !named.isEmpty()) {
            impose(with, named);
            with.owe(with.other, Message.ACKNOWLEDGE, Fields.BLANK, "SR 4.09/1(II)");
        } else if (spoke.message() == Message.RESTRICTION_REMOVED) {
            lift(with, named);
        } else if (spoke.message() == Message.PROPOSE_SINGLE_LINE) {
            inForce.addAll(named);
        }
    }

    void noteDeparture(StationView view, Dealings with, Train train) {
        boolean first = awaitingATrain.removeAll(view.papersWith(train.id()).stream()
                .flatMap(paper -> paper.fields().list(Field.CAUTIONS).stream())
                .toList());
        if (first && view.layout().station(view.station()).notice()) {
            with.owe(
                    Railway.CONTROL,
                    Message.FIRST_TRAIN_CAUTIONED,
                    Fields.BLANK.with(Field.TRAIN, train.id()),
                    "SR 4.09/1(III)(2)");
        }
    }

    private void impose(Dealings with, List<String> named) {
        named.stream().filter(inForce::add).forEach(id -> {
            awaitingATrain.add(id);
            with.enter(Entry.RESTRICTION_IMPOSED, Fields.BLANK.with(Field.CAUTIONS, id), "SR 4.09/1(VIII)");
        });
    }

    private void lift(Dealings with, List<String> named) {
        unacknowledged.removeAll(named);
        named.stream()
                .filter(inForce::remove)
                .forEach(id -> with.enter(
                        Entry.RESTRICTION_CANCELLED, Fields.BLANK.with(Field.CAUTIONS, id), "SR 4.09/1(VIII)"));
    }
}
