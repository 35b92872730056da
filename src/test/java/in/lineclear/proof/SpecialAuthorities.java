package in.lineclear.proof;

import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.MeansFailed;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Report;
import in.lineclear.railway.State;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** {@link Danger}'s account of T/A, T/C and T/D 602 and the paper Line Clear tickets, and of lines known to be obstructed. */
final class SpecialAuthorities {
    static final Set<Form> FORMS =
            EnumSet.of(Form.T_A_602, Form.T_C_602, Form.T_D_602, Form.T_C_1425, Form.T_D_1425, Form.PILOT_OUT_MEMO);

    /** Each unused Line Clear by telephone: the station that has it, the one that really gave it, and the train. */
    private final Set<List<String>> byTelephone = new HashSet<>();

    /** Each message that has been spoken, as its speaker, its hearer and its kind. */
    private final Set<List<Object>> spoken = new HashSet<>();

    private final Set<String> toldOfAnObstruction = new HashSet<>();
    /** For each station, the neighbour who last told it that a line was clear. */
    private final Map<String, String> declaredClear = new HashMap<>();

    /** For each station, the line on which its neighbour proposed single line working. */
    private final Map<String, Direction> proposed = new HashMap<>();

    private final Set<String> heldAtTheSite = new HashSet<>();
    private final Set<String> everCutOff = new HashSet<>();

    void note(State state, Event event) {
        if (event instanceof Spoke spoke && spoke.onlyAt().isEmpty()) {
            spoken.add(List.of(spoke.from(), spoke.to(), spoke.message()));
            if (spoke.message() == Message.RESUME_DOUBLE_LINE) {
                proposed.remove(spoke.to());
            }
            if (spoke.message() == Message.PROPOSE_SINGLE_LINE
                    && spoke.fields().road().isPresent()) {
                proposed.put(spoke.to(), spoke.fields().road().get());
                toldOfAnObstruction.add(spoke.to());
            }
            if (Set.of(Message.RESUME_BLOCK, Message.RESUME_DOUBLE_LINE, Message.PROPOSE_SINGLE_LINE)
                            .contains(spoke.message())
                    && (!declaredClear.containsKey(spoke.from())
                            || isTheFirstToResume(spoke)
                            || proposesTheOtherLine(spoke))) {
                declaredClear.put(spoke.to(), spoke.from());
            } else if (spoke.message() == Message.GIVE_LINE_CLEAR) {
                byTelephone.add(List.of(spoke.to(), spoke.from(), spoke.fields().word(Field.TRAIN)));
            } else if (spoke.message() == Message.CANCEL_LINE_CLEAR
                    && state.trains().values().stream().noneMatch(train -> train.is(Phase.LEAVING))) {
                byTelephone.removeIf(clear ->
                        clear.get(0).equals(spoke.from()) && clear.get(1).equals(spoke.to()));
            }
        } else if (event instanceof Reported news
                && Set.of(Report.OBSTRUCTION, Report.FOULING_SUSPECTED, Report.DISABLED)
                        .contains(news.report())) {
            toldOfAnObstruction.add(news.station());
        } else if (event instanceof Reported news) {
            heldAtTheSite.addAll(news.fields().list(Field.SERIAL));
        } else if (event instanceof PaperDelivered delivered
                && Set.of(Form.T_B_602, Form.T_C_602).contains(delivered.paper().form())) {
            // A station may take the neighbour's word that nothing works.
            everCutOff.add(delivered.station());
        } else if (event instanceof MeansFailed failed) {
            Set<Means> dead = EnumSet.copyOf(failed.means());
            dead.addAll(state.block(failed.from(), failed.to()).dead());
            if (dead.size() == Means.values().length) {
                everCutOff.addAll(List.of(failed.from(), failed.to()));
            }
        }
    }

    private boolean proposesTheOtherLine(Spoke spoke) {
        return spoke.message() == Message.PROPOSE_SINGLE_LINE
                && spoke.fields()
                        .road()
                        .filter(road -> road.opposite() == proposed.get(spoke.from()))
                        .isPresent();
    }

    boolean hasHeardOfAnObstruction(String station) {
        return toldOfAnObstruction.contains(station);
    }

    /** Having heard a proposal for the other line is no excuse for declaring the obstructed one clear. */
    private boolean isTheFirstToResume(Spoke spoke) {
        return spoke.message() == Message.RESUME_DOUBLE_LINE
                && Stream.of(Message.RESUME_DOUBLE_LINE, Message.RESUME_BLOCK)
                        .noneMatch(said -> spoken.contains(List.of(spoke.to(), spoke.from(), said)));
    }

    /** Whether the station has had the report of something that still blocks the line. */
    boolean knowsItIsBlocked(State state, String station, Section line) {
        boolean toldItIsClear = declaredClear.containsKey(station)
                && (!proposed.containsKey(station) || line.worked().contains(proposed.get(station)));
        return toldOfAnObstruction.contains(station) && !toldItIsClear && isBlocked(state, line);
    }

    /** The neighbour on whose word a train enters a line that is blocked. */
    Optional<String> misledBy(State state, EnteredSection entry) {
        return Optional.ofNullable(declaredClear.get(entry.from()))
                .filter(any -> isBlocked(state, Danger.lineOf(state, entry))
                        && state.paperwork().liveWith(entry.train()).stream()
                                .noneMatch(paper -> paper.form() == Form.T_A_602));
    }

    private static boolean isBlocked(State state, Section line) {
        return state.sites().obstructions().stream()
                        .anyMatch(any -> any.section().equals(line.id()))
                || on(state, line).anyMatch(Train::isDisabled);
    }

    /** What is wrong with an entry on one of these forms. */
    Optional<String> lack(
            State state,
            EnteredSection entry,
            Paper authority,
            List<Paper> papers,
            Predicate<Train> isHalfAnHourAhead) {
        Section line = Danger.lineOf(state, entry);
        String from = entry.from();
        String to = entry.to();
        return Optional.ofNullable(
                switch (authority.form()) {
                    case T_A_602 -> lackOnBlockTicket(state, entry, papers);
                    case T_C_602 ->
                        !state.layout().isDoubleLine() || entry.wrongLine() || !everCutOff.contains(from)
                                ? "T/C 602 is for the right line of a double line with no communication"
                                : !Danger.isHeldTo(25, 10, papers)
                                                || !on(state, line).allMatch(isHalfAnHourAhead)
                                        ? "it was too fast, or too close behind another train"
                                        : null;
                    default ->
                        !byTelephone.remove(List.of(from, to, entry.train()))
                                ? "no Line Clear by telephone stood behind its ticket"
                                : entry.wrongLine()
                                                && !hasAgreed(from, to, Message.PROPOSE_SINGLE_LINE)
                                                && !hasAgreed(to, from, Message.PROPOSE_SINGLE_LINE)
                                        ? "it took the wrong line with no single line working agreed"
                                        : null;
                });
    }

    private String lackOnBlockTicket(State state, EnteredSection entry, List<Paper> papers) {
        String from = entry.from();
        String to = entry.to();
        if (!Danger.isHeldTo(15, 10, papers)) {
            return "its Caution Order was above the limit, or blank";
        }
        boolean concurred = spoken.contains(List.of(to, from, Message.CONCUR))
                || spoken.contains(List.of(from, to, Message.CONCUR));
        boolean blocked = hasAgreed(from, to, Message.BLOCK_LINE)
                && !state.train(entry.train()).kind().carriesPassengers();
        if (!concurred && !blocked && !everCutOff.contains(from)) {
            return "the other station had not agreed to it";
        }
        return lastSentWasFree(state, entry) ? "it followed a train that was free to come back" : null;
    }

    /** A train that is told to wait stands between the station and any that went before it. */
    private boolean lastSentWasFree(State state, EnteredSection entry) {
        return on(state, Danger.lineOf(state, entry))
                .flatMap(train -> state.paperwork().liveWith(train.id()).stream())
                .filter(paper -> paper.form() == Form.T_A_602 && paper.issuer().equals(entry.from()))
                .max(Comparator.comparing(Paper::issuedAt))
                .filter(paper -> !paper.fields().says(Field.THEN, Term.WAIT)
                        && !heldAtTheSite.contains(String.valueOf(paper.serial())))
                .isPresent();
    }

    private boolean hasAgreed(String proposer, String other, Message proposal) {
        return spoken.contains(List.of(proposer, other, proposal))
                && spoken.contains(List.of(other, proposer, Message.ACKNOWLEDGE));
    }

    static Stream<Train> on(State state, Section line) {
        return state.trains().values().stream()
                .filter(train -> train.is(Phase.IN_SECTION)
                        && train.progress().section(state.layout()).equals(line));
    }
}
