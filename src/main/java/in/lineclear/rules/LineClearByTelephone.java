package in.lineclear.rules;

import static in.lineclear.rules.Occasions.ASKS;
import static in.lineclear.rules.Occasions.COMES_IN;
import static in.lineclear.rules.Occasions.GIVES;
import static in.lineclear.rules.Occasions.ISSUES;
import static in.lineclear.rules.Occasions.LEAVES;
import static in.lineclear.rules.Occasions.STARTS;
import static in.lineclear.rules.Occasions.enters;
import static in.lineclear.rules.Occasions.here;
import static in.lineclear.rules.Occasions.holds;
import static in.lineclear.rules.Occasions.isTold;
import static in.lineclear.rules.Occasions.issues;
import static in.lineclear.rules.Occasions.onSection;
import static in.lineclear.rules.Occasions.tellsControl;
import static in.lineclear.rules.Occasions.tellsNeighbour;
import static in.lineclear.rules.Rule.critical;
import static in.lineclear.rules.Rule.major;
import static in.lineclear.rules.Rule.minor;

import in.lineclear.railway.Covers;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Entry;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.CoverOpened;
import in.lineclear.railway.Event.EntryMade;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.MeansRestored;
import in.lineclear.railway.Event.SheetReturned;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** SR 6.02.06: Line Clear on a telephone, when the instrument has failed or is out of use. */
final class LineClearByTelephone {
    private static final Predicate<Moment> ASKS_BY_TELEPHONE = ASKS.and(Moment::isByTelephone);
    private static final Predicate<Moment> GIVES_BY_TELEPHONE = GIVES.and(Moment::isByTelephone);
    private static final Predicate<Moment> WRITES_TICKET =
            ISSUES.and(m -> m.paper().form().isPaperLineClearTicket());
    private static final Predicate<Moment> WRITES_ANY_TICKET =
            WRITES_TICKET.or(issues(Form.T_D_602)).and(m -> !Papers.belongsToAnotherProcedure(m));
    private static final Predicate<Moment> HOLDS_TICKET = holds(Form.T_D_602)
            .or(m -> m.papers().stream().anyMatch(paper -> paper.form().isPaperLineClearTicket()));
    private static final Predicate<Moment> HAS_LINE_CLEAR =
            m -> m.section().identified && m.section().grantedFor.equals(m.trainId());
    private static final Predicate<Moment> OPENS_A_COVER = here(CoverOpened.class);

    static final List<Rule> RULES = List.of(
            major("best-means-used", "SR 6.02.06(1)")
                    .citing(m -> m.section().single.agreed, "SR 6.02.01(5)")
                    .when(ASKS_BY_TELEPHONE.and(m -> !trustsTheInstrument(m)).or(GIVES_BY_TELEPHONE))
                    .require(m ->
                            isTheBestMeans(m) || (GIVES.test(m) && ((Spoke) m.event()).means() == m.section().calledOn))
                    .per(Moment::other),
            major("cover-stays-sealed", "SR 6.02.06(5)(ii)")
                    .halting()
                    .when(OPENS_A_COVER)
                    .forbid(m -> !m.isByTelephone()
                            || m.state()
                                    .covers()
                                    .inUse(m.station(), m.other())
                                    .filter(cover -> m.state()
                                                    .covers()
                                                    .used(m.station(), m.other(), cover)
                                                    .size()
                                            < Covers.ROWS)
                                    .isPresent())
                    .per(Moment::other),
            minor("sheet-kept-while-needed", "SR 6.02.06(5)(ii)")
                    .halting()
                    .when(here(SheetReturned.class))
                    .forbid(m -> m.isByTelephone()
                            && m.state()
                                            .covers()
                                            .used(m.station(), m.other(), ((SheetReturned) m.event()).cover())
                                            .size()
                                    < Covers.ROWS)
                    .per(Moment::other),
            major("departure-report-is-true", "GR 14.05")
                    .outOfStep()
                    .when(tellsNeighbour(Message.TRAIN_LEFT))
                    .forbid(m -> !m.section().sent.equals(m.trainId())
                            && !m.section().lastSent.names().contains(m.trainId())),
            major("cover-named", "SR 6.02.06(4)")
                    .halting()
                    .when(ASKS_BY_TELEPHONE.or(GIVES_BY_TELEPHONE))
                    .provided(m -> m.section().tried.contains(Means.BLOCK_INSTRUMENT) || m.section().single.agreed)
                    .require(m -> m.state()
                            .covers()
                            .inUse(m.station(), m.other())
                            .filter(cover -> m.section().coverNamed.equals(cover.toString()))
                            .isPresent())
                    .per(Moment::other),
            minor("cover-opening-confirmed", "SR 6.02.06(4)")
                    .awaited()
                    .after("cover-named")
                    .when(isTold(Message.OPEN_COVER))
                    .provided(Moment::isByTelephone)
                    .owe(onSection(tellsNeighbour(Message.COVER_OPENED).or(tellsNeighbour(Message.OPEN_COVER))))
                    .unless(onSection(LineClearByTelephone::bringsBackTheInstrument))
                    .per(Moment::other),
            major("identification-given", "SR 6.02.06(4)")
                    .halting()
                    .when(ASKS_BY_TELEPHONE.or(GIVES_BY_TELEPHONE))
                    .provided(m ->
                            m.state().covers().inUse(m.station(), m.other()).isPresent())
                    .require(m -> m.identifies(m.station(), ASKS.test(m) ? m.station() : m.other()))
                    .after("cover-named", "line-clear-asked-for"),
            critical("caller-identified", "SR 6.02.06(4)")
                    .halting()
                    .when(GIVES_BY_TELEPHONE)
                    .provided(m -> !m.section().offered.isEmpty())
                    .require(m -> m.section().isCallerIdentified(m))
                    .after("cover-named"),
            critical("ticket-on-identified-line-clear", "SR 6.02.06(4)")
                    .wrongAuthority()
                    .halting()
                    .when(WRITES_ANY_TICKET.or(LEAVES.and(HOLDS_TICKET)))
                    .require(HAS_LINE_CLEAR)
                    .after(
                            "authority-called-for",
                            "agreed-before-single-line",
                            "identification-given",
                            "cover-named",
                            "obstruction-protected"),
            critical("paper-ticket", "SR 6.02.06(4)")
                    .halting()
                    .when(WRITES_ANY_TICKET.and(WRITES_TICKET))
                    .require(m -> (m.paper().form() == (m.outward() == Direction.UP ? Form.T_C_1425 : Form.T_D_1425)
                                    || (m.paper().form() == Form.PILOT_OUT_MEMO && m.isDoubleLine()))
                            && Papers.isAddressed(m)),
            major("ticket-particulars", "SR 6.02.06(4)")
                    .when(WRITES_ANY_TICKET.or(STARTS.and(HOLDS_TICKET)))
                    .provided(HAS_LINE_CLEAR)
                    .fillsIn(m -> new Checklist(ISSUES.test(m) ? m.fields() : m.allOnPapers())
                            .asIn(m.section().lineClear, Field.PRIVATE_NUMBER, Field.IDENTIFICATION)),
            minor("means-on-the-ticket", "SR 6.02.06(5)")
                    .when(WRITES_ANY_TICKET)
                    .provided(HAS_LINE_CLEAR)
                    .require(m ->
                            m.written(Field.BY).equals(m.section().lineClear.word(Field.BY))),
            minor("telephone-line-clear-recorded", "SR 6.02.06(5)")
                    .when(GIVES_BY_TELEPHONE
                            .and(m -> m.section().isCallerIdentified(m))
                            .or(isTold(Message.GIVE_LINE_CLEAR)
                                    .and(m -> m.section().isIdentifiedAnswer(m))))
                    .owe((now, arose) -> enters(Entry.LINE_CLEAR).test(now)
                            && now.sameTrain(arose)
                            && now.ledger().register.isTrue((EntryMade) now.event())
                            && now.written(Field.BY)
                                    .equals(((Spoke) arose.event()).means().key()))
                    .unless((now, arose) -> now.sameSection(arose)
                            && now.section().isCalledOff(now)
                            && now.section().current.equals(arose.trainId()))
                    .after("entry-true", "identification-given", "line-clear-asked-for"),
            major("departure-told", "GR 14.05")
                    .when(STARTS)
                    .provided(HAS_LINE_CLEAR.and(HOLDS_TICKET))
                    .owe((now, arose) -> tellsNeighbour(Message.TRAIN_LEFT).test(now) && now.sameTrain(arose))
                    .before((now, arose) -> now.event() instanceof ClearedSection && now.sameTrain(arose))
                    .unless(LineClearByTelephone::losesTheLastTelephone),
            major("arrival-told", "GR 14.05")
                    .awaited()
                    .when(COMES_IN)
                    .provided(m -> m.section().acceptedByTelephone)
                    .owe((now, arose) -> tellsNeighbour(Message.TRAIN_ARRIVED).test(now) && now.sameTrain(arose))
                    .unless(LineClearByTelephone::losesTheLastTelephone)
                    .after("section-reported-clear"),
            critical("section-reported-clear", "SR 4.56/1(c)")
                    .halting()
                    .when(tellsNeighbour(Message.TRAIN_ARRIVED))
                    .require(m -> m.section().lastArrived.isNamedBy(m.trainId())
                            && m.fields().has(Field.TRAIN)
                            && Restoration.isLastArrivalComplete(m)
                            && (!m.section().coming || !m.section().acceptedByTelephone))
                    .after("last-vehicle-seen", "line-clear-asked-for"),
            minor("sheet-reported", "SR 6.02.06(5)(i)")
                    .when(OPENS_A_COVER)
                    .provided(m -> m.isByTelephone() && m.reachesControl())
                    .owe((now, arose) -> tellsControl(Message.SHEET_IN_USE).test(now) || now.ledger().sheetReported)
                    .per(Moment::other),
            minor("sheet-reported-later", "SR 6.02.06(5)(i)")
                    .when(Restoration.CONTROL_RESTORED)
                    .provided(m -> m.section().coverOpened && !m.ledger().sheetReported)
                    .owe((now, arose) -> now.ledger().sheetReported)
                    .per(Moment::other)
                    .after("sheet-reported"),
            minor("sheet-returned", "SR 6.02.06(3)")
                    .when(m -> m.state().covers().inUse(m.station(), m.other()).isPresent()
                            && m.event().seenAt(m.station())
                            && bringsBackTheInstrument(m))
                    .owe(onSection(here(SheetReturned.class)))
                    .per(Moment::other));

    private LineClearByTelephone() {}

    private static boolean losesTheLastTelephone(Moment now, Moment arose) {
        return now.event() instanceof MeansFailed
                && Stream.of(Means.values())
                        .filter(means -> means != Means.BLOCK_INSTRUMENT)
                        .noneMatch(
                                means -> now.state().after(now.event()).works(means, arose.station(), arose.other()));
    }

    private static boolean bringsBackTheInstrument(Moment m) {
        return (m.event() instanceof MeansRestored restored
                        && restored.means().contains(Means.BLOCK_INSTRUMENT)
                        && !m.section().single.agreed)
                || (m.section().single.agreesToResume(m)
                        && m.state().works(Means.BLOCK_INSTRUMENT, m.station(), m.other()));
    }

    /** An everyday request, on an instrument that answered Call Attention and has failed unnoticed since. */
    private static boolean trustsTheInstrument(Moment m) {
        return m.section().bells.hasCalledAttention
                && !m.section().tried.contains(Means.BLOCK_INSTRUMENT)
                && !m.section().single.agreed
                && !m.fields().has(Field.IDENTIFICATION);
    }

    /** Outside single line working, the book ranks the block telephone and the station-to-station telephone together. */
    private static boolean isTheBestMeans(Moment m) {
        Means used = ((Spoke) m.event()).means();
        boolean single = m.section().single.agreed;
        return Stream.of(Means.values())
                .filter(better -> better.compareTo(used) < 0)
                .filter(better -> single
                        ? better != Means.BLOCK_INSTRUMENT
                        : !(better == Means.BLOCK_PHONE && used == Means.STATION_PHONE))
                .allMatch(m.section().tried::contains);
    }
}
