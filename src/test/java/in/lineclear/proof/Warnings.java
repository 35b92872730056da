package in.lineclear.proof;

import in.lineclear.railway.Condition;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.Escaped;
import in.lineclear.railway.Event.RanPast;
import in.lineclear.railway.Event.Reported;
import in.lineclear.railway.Event.Seen;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Message;
import in.lineclear.railway.Report;
import in.lineclear.railway.State;
import in.lineclear.railway.Term;
import in.lineclear.railway.Train;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** {@link Danger}'s account of the emergencies: what each station has been warned of, and who has loose vehicles to answer for. */
final class Warnings {
    /** Each station that knows of a danger on the line to a neighbour, with that neighbour. */
    private final Set<List<String>> warned = new HashSet<>();

    private final Set<List<String>> blockAgreed = new HashSet<>();
    private final Set<String> heedless = new HashSet<>();
    /** For each station that has had Obstruction Danger, the station that rang it. */
    private final Map<String, String> forbiddenBy = new HashMap<>();

    private final Set<String> startedRegardless = new HashSet<>();

    /** The station that knows of loose vehicles or of an obstruction, and has not passed that on. */
    private String answerable = "";

    /** The station that has been told by telephone that the danger is over. It does not answer for acting on that. */
    private String misled = "";

    private List<String> looseBetween = List.of();
    private String rightCode = "";

    void note(State state, Event event) {
        if (event instanceof BellRung bell
                && !bell.acknowledges()
                && bell.code().beats().equals("6")) {
            forbiddenBy.put(bell.to(), bell.from());
        } else if (event instanceof BellRung bell
                && !bell.acknowledges()
                && bell.code().beats().equals("4")) {
            forbiddenBy.remove(bell.to(), bell.from());
        }
        if (event instanceof Escaped away) {
            warned.add(List.of(away.station(), away.to()));
            answerable = away.station();
            looseBetween = List.of(away.station(), away.to());
            rightCode = state.layout().isDoubleLine() && !away.wrongLine() ? "6-5" : "6-4";
        } else if (event instanceof Seen seen && seen.signs().contains(Condition.PARTED) && answerable.isEmpty()) {
            answerable = seen.station();
            looseBetween = List.of(seen.station(), seen.other());
            rightCode = "6-3";
        } else if (event instanceof Reported news && news.report() == Report.DANGER) {
            warned.add(List.of(news.station(), news.to()));
            answerable = news.station();
        } else if (event instanceof BellRung bell
                && !bell.acknowledges()
                && bell.code().beats().startsWith("6")) {
            warned.add(List.of(bell.to(), bell.from()));
            answerable =
                    bell.from().equals(answerable) && bell.code().beats().equals(rightCode) ? bell.to() : answerable;
        } else if (event instanceof BellRung bell
                && Set.of("4", "5").contains(bell.code().beats())
                && !bell.acknowledges()
                && warned.contains(List.of(bell.to(), bell.from()))
                && !rightCode.isEmpty()
                && bell.to().equals(answerable)
                && !bell.from().equals(misled)) {
            // The alarm has been called off.
            answerable = bell.from();
        } else if (event instanceof Spoke spoke
                && callsItOff(spoke)
                && (spoke.from().equals(answerable) || warned.contains(List.of(spoke.from(), spoke.to())))
                && looseBetween.containsAll(List.of(spoke.from(), spoke.to()))) {
            answerable = spoke.from();
            misled = spoke.to();
        } else if (event instanceof Spoke spoke && spoke.message() == Message.BLOCK_TAKEN) {
            blockAgreed.add(List.of(spoke.from(), spoke.to()));
        } else if (event instanceof Started start && answerable.equals(forbiddenBy.get(start.station()))) {
            startedRegardless.add(start.train());
        } else if (event instanceof EnteredSection entry
                && startedRegardless.contains(entry.train())
                && entry.to().equals(answerable)) {
            answerable = entry.from();
        } else if (event instanceof RanPast past) {
            heedless.add(past.train());
        }
    }

    private static boolean callsItOff(Spoke spoke) {
        return Set.of(Message.RUNAWAY_STOPPED, Message.RESUME_BLOCK, Message.ALL_RIGHT)
                        .contains(spoke.message())
                || (Set.of(Message.OBSTRUCTED, Message.SUSPEND_BLOCK).contains(spoke.message())
                        && spoke.fields().namesAKilometre());
    }

    /** A station does not answer for a danger that only its neighbour has heard of. */
    boolean couldKnowOfTheDanger(String station) {
        return warned.isEmpty() || warned.stream().anyMatch(pair -> pair.get(0).equals(station));
    }

    /** A crew that runs past signals at ON enters on nobody's authority. */
    boolean isHeedless(String train) {
        return heedless.contains(train);
    }

    /** Whether the station had been warned, and vehicles are loose on the line that its train enters. */
    boolean knewOfLooseVehicles(State state, EnteredSection entry) {
        return warned.contains(List.of(entry.from(), entry.to()))
                && SpecialAuthorities.on(state, Danger.lineOf(state, entry))
                        .anyMatch(train -> state.has(train, Condition.ROLLING));
    }

    /** Whether the line is single, and the Guard of the engine's train has written that it is to come back. */
    boolean returnsOnItsGuardsWord(State state, EnteredSection entry) {
        String crew = state.train(entry.train()).stock().crew();
        return !state.layout().isDoubleLine()
                && state.paperwork().papers().stream()
                        .anyMatch(paper -> paper.form() == Form.T_609
                                && paper.fields().says(Field.THEN, Term.RETURN)
                                && paper.fields().word(Field.TRAIN).equals(crew));
    }

    /** What is wrong with an entry on T/609, a Return Memo or a Special Caution Order. */
    Optional<String> lack(State state, EnteredSection entry, Form authority) {
        List<Train> there = SpecialAuthorities.on(state, Danger.lineOf(state, entry))
                .filter(train -> !train.id().equals(entry.train()))
                .toList();
        if (authority == Form.MACHINE_ORDER) {
            return Optional.of("no block was agreed, or the line was not free")
                    .filter(any -> !there.isEmpty() || !blockAgreed.contains(List.of(entry.from(), entry.to())));
        }
        String crew = state.train(entry.train()).stock().crew();
        return Optional.of("it was not going back to its own rear portion")
                .filter(any -> there.size() != 1 || !there.get(0).id().equals(crew + "-rear"));
    }

    /** Who answers for an accident to loose vehicles, or at an obstruction. */
    Optional<String> culprit(State state, Accident accident) {
        boolean concerned = accident.other().equals(Accident.OBSTRUCTION)
                || Stream.of(accident.train(), accident.other())
                        .anyMatch(id -> state.troubles().of(id).contains(Condition.ROLLING));
        return Optional.of(answerable).filter(post -> concerned && !post.isEmpty());
    }
}
