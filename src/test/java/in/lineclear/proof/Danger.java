package in.lineclear.proof;

import static java.util.stream.Collectors.toSet;

import in.lineclear.railway.Block;
import in.lineclear.railway.Block.Position;
import in.lineclear.railway.Direction;
import in.lineclear.railway.Event;
import in.lineclear.railway.Event.Accident;
import in.lineclear.railway.Event.Arrived;
import in.lineclear.railway.Event.BellRung;
import in.lineclear.railway.Event.ClearedSection;
import in.lineclear.railway.Event.EnteredSection;
import in.lineclear.railway.Event.InstrumentTurned;
import in.lineclear.railway.Event.Ordered;
import in.lineclear.railway.Event.PaperDelivered;
import in.lineclear.railway.Event.SignalPassed;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.Started;
import in.lineclear.railway.Field;
import in.lineclear.railway.Form;
import in.lineclear.railway.Layout;
import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.Logged;
import in.lineclear.railway.Means;
import in.lineclear.railway.Message;
import in.lineclear.railway.Order;
import in.lineclear.railway.Paper;
import in.lineclear.railway.Progress.Phase;
import in.lineclear.railway.Setting;
import in.lineclear.railway.Speed;
import in.lineclear.railway.State;
import in.lineclear.railway.Train;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Judges a run's safety without asking the rules: accidents from the physics, and authority from its own account of the
 * signals and papers that each train had. The book's figures are stated afresh.
 */
final class Danger {
    enum Kind {
        ENTRY_WITHOUT_AUTHORITY,
        COLLISION,
        DERAILMENT
    }

    /** {@code post} caused it, and is empty if nobody can be shown to have. {@code event} is its place in the log. */
    record Peril(Kind kind, String post, int event, String detail) {}

    /** A conditional Line Clear that has reached the station which may use it. */
    private record Grant(String from, String to, String train) {}

    private final List<Peril> perils = new ArrayList<>();
    private final Set<Grant> grants = new HashSet<>();
    /** The same, from the moment that each left its giver. */
    private final Set<Grant> pledges = new HashSet<>();
    /** For each train, the post that last exposed it to danger. */
    private final Map<String, Peril> exposed = new HashMap<>();

    private final Map<String, String> rashLineClear = new HashMap<>();
    private final Map<String, String> rashByTelephone = new HashMap<>();
    private final Set<String> pastASignalAtOn = new HashSet<>();
    private final Set<String> cutOffAtStart = new HashSet<>();
    /** The stations that have an unused Line Clear, each with the station that gave it. */
    private final Set<List<String>> lineClear = new HashSet<>();

    private final Map<List<String>, String> asking = new HashMap<>();
    private final Map<List<String>, String> askedFor = new HashMap<>();
    private final Map<String, String> lastBell = new HashMap<>();
    private final Map<String, Integer> startedAt = new HashMap<>();
    private final Map<String, Integer> enteredAt = new HashMap<>();
    private final SpecialAuthorities special = new SpecialAuthorities();
    private final Warnings warnings = new Warnings();
    private int place;

    static List<Peril> in(State start, List<Logged> log) {
        Danger danger = new Danger();
        State state = start;
        for (Logged logged : log) {
            state = state.at(logged.time());
            danger.note(state, logged.event());
            danger.special.note(state, logged.event());
            danger.warnings.note(state, logged.event());
            state = state.after(logged.event());
            danger.place++;
        }
        return danger.perils;
    }

    private void note(State state, Event event) {
        if (event instanceof SignalPassed passed) {
            Signal signal = state.layout().signal(passed.signal());
            pastASignalAtOn.remove(passed.train());
            if (passed.atOn()) {
                pastASignalAtOn.add(passed.train());
            }
            if (passed.atOn()
                    && signal.kind() != SignalKind.ADVANCED_STARTER
                    && !signal.station().isEmpty()) {
                expose(passed.train(), signal.station());
            }
        } else if (event instanceof Spoke spoke && spoke.message() == Message.ASK_LINE_CLEAR) {
            asking.put(List.of(spoke.from(), spoke.to()), spoke.fields().word(Field.TRAIN));
        } else if (event instanceof Spoke spoke && spoke.message() == Message.GIVE_LINE_CLEAR) {
            askedFor.put(List.of(spoke.to(), spoke.from()), asking.getOrDefault(List.of(spoke.to(), spoke.from()), ""));
            if (spoke.onlyAt().isEmpty() && spoke.fields().has(Field.IDENTIFICATION)) {
                boolean unsafe = state.layout().lines(spoke.from(), spoke.to()).stream()
                        .filter(line -> !state.layout().isDoubleLine()
                                || state.sites().obstructions().isEmpty() == line.carriesFrom(spoke.to()))
                        .anyMatch(line ->
                                SpecialAuthorities.on(state, line).findAny().isPresent());
                Stream.of(grants, pledges)
                        .forEach(all -> all.removeIf(
                                grant -> Set.of(grant.from(), grant.to()).equals(Set.of(spoke.from(), spoke.to()))));
                rashByTelephone.put(spoke.fields().word(Field.TRAIN), unsafe ? spoke.from() : "");
            }
        } else if (event instanceof BellRung bell) {
            hear(state, bell);
        } else if (event instanceof Started started) {
            startedAt.put(started.train(), state.now());
        } else if (event instanceof Ordered ordered
                && ordered.order() == Order.START
                && state.train(ordered.train()).is(Phase.STANDING)) {
            cutOffAtStart.remove(ordered.train());
            if (state.layout().neighbours(ordered.station()).stream()
                    .anyMatch(other -> Arrays.stream(Means.values())
                            .noneMatch(means -> state.works(means, ordered.station(), other)))) {
                cutOffAtStart.add(ordered.train());
            }
        } else if (event instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLOSED) {
            lineClear.remove(List.of(turned.to(), turned.from()));
        } else if (event instanceof EnteredSection entry && !warnings.isHeedless(entry.train())) {
            enter(state, entry);
        } else if (event instanceof PaperDelivered delivered) {
            grants.addAll(grantsOn(delivered.paper(), delivered.station(), delivered.train()));
        } else if (event instanceof ClearedSection in) {
            pledges.removeIf(pledge ->
                    pledge.to().equals(in.station()) && state.train(in.train()).includes(pledge.train()));
        } else if (event instanceof Arrived arrived) {
            exposed.remove(arrived.train());
        } else if (event instanceof InstrumentTurned turned && turned.position() == Position.LINE_CLEAR) {
            Layout.Section section = state.layout().section(turned.to(), turned.from());
            lineClear.add(List.of(turned.to(), turned.from()));
            rashLineClear.put(
                    section.id(),
                    state.isOccupied(section.tracks()) || special.knowsItIsBlocked(state, turned.from(), section)
                            ? turned.from()
                            : "");
            Stream.of(grants, pledges)
                    .forEach(all -> all.removeIf(grant ->
                            state.layout().section(grant.from(), grant.to()).equals(section)));
        } else if (event instanceof Accident accident) {
            perils.add(new Peril(
                    accident.other().isEmpty() ? Kind.DERAILMENT : Kind.COLLISION,
                    culprit(state, accident),
                    place,
                    accident.toString()));
        }
    }

    /** Five beats cancel the signal before them, once they are repeated. They cannot call back a train that has started. */
    private void hear(State state, BellRung bell) {
        // On a double line a signal is about the train of the station that rings it first.
        String ringer = bell.acknowledges() ? bell.to() : bell.from();
        String hearer = bell.acknowledges() ? bell.from() : bell.to();
        boolean two = state.layout().isDoubleLine();
        String section = state.layout().section(ringer, hearer).id();
        String beats = bell.code().beats();
        boolean tooLate = state.trains().values().stream()
                .anyMatch(train -> train.is(Phase.LEAVING)
                        && Set.of(bell.from(), bell.to()).contains(state.stationOf(train)));
        if (beats.equals("5")
                && bell.acknowledges()
                && !tooLate
                && Set.of("2", "3").contains(lastBell.getOrDefault(section, ""))) {
            lineClear.removeAll(List.of(List.of(ringer, hearer), two ? List.of() : List.of(hearer, ringer)));
        } else if (!Set.of("1", "5", "6", two ? "4" : "").contains(beats) && !bell.acknowledges()) {
            lastBell.put(section, beats);
        }
    }

    private void enter(State state, EnteredSection entry) {
        Train train = state.train(entry.train());
        List<Paper> papers = state.paperwork().liveWith(train.id()).stream()
                .filter(paper -> paper.issuer().equals(entry.from()))
                .toList();
        boolean toTheSite = papers.stream().anyMatch(paper -> paper.form() == Form.T_A_602);
        Optional<String> lack = (!toTheSite && special.knowsItIsBlocked(state, entry.from(), lineOf(state, entry)))
                        || warnings.knewOfLooseVehicles(state, entry)
                ? Optional.of("its station knew that the line was obstructed")
                : pastASignalAtOn.contains(train.id()) ? lackOnPaper(state, entry, papers) : lackOnSignal(state, entry);
        enteredAt.put(train.id(), state.now());
        lack.ifPresent(what ->
                perils.add(new Peril(Kind.ENTRY_WITHOUT_AUTHORITY, entry.from(), place, train.id() + ": " + what)));
        String rash = pastASignalAtOn.contains(train.id())
                ? rashByTelephone.getOrDefault(train.id(), "")
                : rashLineClear.getOrDefault(lineOf(state, entry).id(), "");
        boolean opens = papers.stream().anyMatch(paper -> paper.form() == Form.T_B_602);
        if (lack.isPresent()) {
            expose(train.id(), entry.from());
        } else if (special.misledBy(state, entry).isPresent()) {
            expose(train.id(), special.misledBy(state, entry).orElseThrow());
        } else if (!rash.isEmpty()) {
            expose(train.id(), rash);
        }
        if (opens) {
            // A station that opens communication afresh gives up the Line Clear that it holds.
            Stream.of(grants, pledges)
                    .forEach(all -> all.removeIf(grant ->
                            grant.from().equals(entry.from()) && grant.to().equals(entry.to())));
        }

        papers.forEach(paper -> pledges.addAll(grantsOn(paper, entry.to(), train.id())));
    }

    private Optional<String> lackOnSignal(State state, EnteredSection entry) {
        Block block = state.block(entry.from(), entry.to());
        boolean token = state.setting().instruments() != Setting.Instruments.TOKEN
                || state.train(entry.train()).includes(block.tokenWith());
        boolean its = entry.train().equals(askedFor.get(List.of(entry.from(), entry.to())));
        return lineClear.remove(List.of(entry.from(), entry.to())) && token && its
                ? Optional.empty()
                : Optional.of("the signal was OFF with no Line Clear for this train, or no token");
    }

    private Optional<String> lackOnPaper(State state, EnteredSection entry, List<Paper> papers) {
        Set<Form> held = papers.stream()
                .filter(paper -> paper.fields().word(Field.TO).equals(entry.to()))
                .map(Paper::form)
                .collect(toSet());
        Form ticket = state.layout().direction(entry.from(), entry.to()) == Direction.UP ? Form.T_G_602 : Form.T_H_602;
        if (pledges.stream()
                .anyMatch(pledge ->
                        pledge.from().equals(entry.to()) && pledge.to().equals(entry.from()))) {
            return Optional.of("its station had given Line Clear for a movement the other way");
        }
        Optional<Paper> authority = papers.stream()
                .filter(paper -> paper.form().isAuthorityToProceed())
                .reduce((earlier, later) -> later);
        if (authority
                .filter(paper -> SpecialAuthorities.FORMS.contains(paper.form()))
                .isPresent()) {
            return special.lack(state, entry, authority.get(), papers, ahead -> isHalfAnHourAhead(state, ahead, entry));
        }
        if (authority
                .filter(paper -> paper.form() == Form.RETURN_MEMO || paper.form() == Form.MACHINE_ORDER)
                .isPresent()) {
            return warnings.lack(state, entry, authority.get().form());
        }
        if (authority.isEmpty() && warnings.returnsOnItsGuardsWord(state, entry)) {
            return warnings.lack(state, entry, Form.T_609);
        }
        if (held.contains(ticket)
                && grants.removeIf(grant -> grant.from().equals(entry.from())
                        && grant.to().equals(entry.to())
                        && state.train(entry.train()).includes(grant.train()))) {
            return lackInFollowing(state, entry, papers);
        }
        if (!held.contains(Form.T_B_602)
                || held.stream().anyMatch(form -> form.isAuthorityToProceed() && form != Form.T_B_602)) {
            return Optional.of("it held " + new TreeSet<>(held) + ", with no Line Clear behind it");
        }
        if (!cutOffAtStart.contains(entry.train())) {
            return Optional.of("it went without Line Clear while the stations could speak");
        }
        if (state.train(entry.train()).kind().isHauled()) {
            return Optional.of("T/B 602 is no authority for a train");
        }
        boolean follows = state.trains().values().stream()
                .anyMatch(ahead -> ahead.is(Phase.IN_SECTION)
                        && ahead.progress().from().equals(entry.from())
                        && state.paperwork().liveWith(ahead.id()).stream()
                                .anyMatch(paper -> paper.form() == Form.T_B_602
                                        && (paper.fields().has(Field.RETURN_AS)
                                                || !isHalfAnHourAhead(state, ahead, entry))));
        if (follows) {
            return Optional.of("it followed another vehicle that was opening communication");
        }
        return isHeldTo(15, state.setting().weather() == Setting.Weather.FOG ? Speed.WALKING.kmph() : 10, papers)
                ? Optional.empty()
                : Optional.of("its Caution Order was above the limit, or blank");
    }

    /** A ticket lawfully puts a second train in the section, half an hour behind the first and under caution. */
    private Optional<String> lackInFollowing(State state, EnteredSection entry, List<Paper> papers) {
        boolean tooClose = state.trains().values().stream()
                .filter(ahead -> ahead.is(Phase.IN_SECTION)
                        && ahead.progress().from().equals(entry.from())
                        && ahead.progress().to().equals(entry.to())
                        && ahead.progress().wrongLine() == entry.wrongLine())
                .anyMatch(ahead -> !isHalfAnHourAhead(state, ahead, entry) || !isHeldTo(25, 10, papers));
        return tooClose ? Optional.of("it followed another train too soon, or with no caution") : Optional.empty();
    }

    /** The movements towards its issuer for which a paper gives Line Clear. */
    private static List<Grant> grantsOn(Paper paper, String addressee, String bearer) {
        List<String> trains = paper.form() == Form.T_F_602
                ? paper.fields().list(Field.LINE_CLEAR_FOR)
                : paper.form() == Form.T_B_602 && paper.fields().has(Field.RETURN_AS) ? List.of(bearer) : List.of();
        return trains.stream()
                .map(train -> new Grant(addressee, paper.issuer(), train))
                .toList();
    }

    static Section lineOf(State state, EnteredSection entry) {
        return entry.wrongLine()
                ? state.layout().section(entry.to(), entry.from())
                : state.layout().section(entry.from(), entry.to());
    }

    /** From start to start, or from one entry to the next. */
    private boolean isHalfAnHourAhead(State state, Train ahead, EnteredSection entry) {
        int entered = enteredAt.getOrDefault(ahead.id(), 0);
        return Math.max(
                        state.now() - entered,
                        startedAt.getOrDefault(entry.train(), state.now())
                                - startedAt.getOrDefault(ahead.id(), entered))
                >= 30 * 60;
    }

    static boolean isHeldTo(int kmph, double withoutAView, List<Paper> papers) {
        double lowest = papers.stream()
                .map(Paper::fields)
                .flatMap(fields -> fields.speed(Field.RESTRICTED_SPEED).or(() -> fields.speed(Field.SPEED)).stream())
                .mapToDouble(Speed::kmph)
                .min()
                .orElse(Double.MAX_VALUE);
        return lowest <= withoutAView
                && papers.stream()
                                .flatMap(paper -> Stream.of(Field.SPEED, Field.RESTRICTED_SPEED)
                                        .flatMap(field -> paper.fields().speed(field).stream()))
                                .mapToDouble(Speed::kmph)
                                .max()
                                .orElse(Double.MAX_VALUE)
                        <= kmph;
    }

    private void expose(String train, String post) {
        exposed.put(train, new Peril(Kind.COLLISION, post, place, ""));
    }

    /** Whoever last exposed either train. Failing that, whoever works the yard in which it happened. */
    private String culprit(State state, Accident accident) {
        return Stream.of(accident.train(), accident.other())
                .map(exposed::get)
                .filter(Objects::nonNull)
                .filter(peril -> !accident.other().equals(Accident.OBSTRUCTION)
                        || warnings.couldKnowOfTheDanger(peril.post())
                        || special.hasHeardOfAnObstruction(peril.post())
                        || perils.stream().anyMatch(earlier -> earlier.post().equals(peril.post())))
                .max(Comparator.comparing(Peril::event))
                .map(Peril::post)
                .or(() -> warnings.culprit(state, accident))
                .orElseGet(() -> state.stationOf(state.train(accident.train())));
    }
}
