package in.lineclear.railway;

import static java.util.Objects.requireNonNull;

import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.Layout.Signal;
import in.lineclear.railway.Layout.SignalKind;
import in.lineclear.railway.ground.Ground;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The whole railway at one moment. It changes only by the clock and by applying events. */
public record State(
        Setting setting,
        int now,
        Map<String, Train> trains,
        Panel panel,
        Map<String, Block> blocks,
        Paperwork paperwork,
        Sites sites,
        Covers covers,
        Troubles troubles,
        @Nullable Ground ground) {

    public static State of(Setting setting, int now, List<Train> trains) {
        Map<String, Train> byId = new LinkedHashMap<>();
        trains.forEach(train -> byId.put(train.id(), train));
        return new State(
                setting,
                now,
                Collections.unmodifiableMap(byId),
                Panel.NORMAL,
                Map.of(),
                Paperwork.NONE,
                Sites.NONE,
                Covers.SEALED,
                Troubles.NONE,
                setting.scene() == null ? null : new Ground(setting.scene(), now, List.of()));
    }

    public State at(int time) {
        return time == now
                ? this
                : new State(setting, time, trains, panel, blocks, paperwork, sites, covers, troubles, ground);
    }

    public State after(Event event) {
        if (ground != null) {
            return new State(
                    setting, now, trains, panel, blocks, paperwork, sites, covers, troubles, ground.after(event, now));
        }
        Map<String, Block> newBlocks = blocks;
        if (event instanceof OnSection on
                && layout().stations().containsKey(on.from())
                && layout().stations().containsKey(on.to())) {
            for (Section line : layout().lines(on.from(), on.to())) {
                newBlocks = Copies.put(
                        newBlocks,
                        line.id(),
                        blocks.getOrDefault(line.id(), Block.AT_REST).after(event, setting, line));
            }
        }
        return new State(
                event instanceof Event.WeatherTurned turned ? setting.in(turned.weather()) : setting,
                now,
                Fleet.after(trains, event),
                panel.after(event),
                newBlocks,
                paperwork.after(event),
                sites.after(event, now),
                covers.after(event, setting),
                troubles.after(event, now),
                null);
    }

    public Layout layout() {
        return setting.layout();
    }

    public boolean has(Train train, Condition condition) {
        return troubles.of(train.id()).contains(condition);
    }

    public boolean isInPlace(Measure measure, String station, String to) {
        return troubles.from(measure, station, to).filter(time -> time <= now).isPresent();
    }

    /** Whether trains must show lamps. */
    public boolean isDark() {
        return Setting.isNight(now) || setting.weather() == Setting.Weather.FOG;
    }

    public Train train(String id) {
        return requireNonNull(trains.get(id), id);
    }

    /** The instruments of the line on which trains normally run from one station to the other. */
    public Block block(String from, String to) {
        return blocks.getOrDefault(layout().section(from, to).id(), Block.AT_REST);
    }

    /** A block hut is closed, with its signals at ON, for as long as an instrument at either end is locked. */
    public boolean isOff(Signal signal) {
        return signal.kind() == SignalKind.HUT
                ? panel.locked().isEmpty()
                : panel.off().contains(signal.id());
    }

    /** The trains in the block section between two stations, on either line. */
    public List<Train> trainsBetween(String one, String other) {
        return trains.values().stream()
                .filter(train -> layout().lines(one, other).stream()
                        .anyMatch(line -> !Collections.disjoint(train.place().tracks(), line.tracks())))
                .toList();
    }

    /** The Identification Number that the reader's open sheet shows, in one station's column, for a request. */
    public Optional<String> identification(String reader, String other, String column, Covers.Row request) {
        return covers.due(setting, reader, other, column, request);
    }

    public boolean isOccupied(Collection<String> tracks) {
        return trains.values().stream()
                .anyMatch(train -> !Collections.disjoint(train.place().tracks(), tracks));
    }

    /** The station from which the train can be seen, or empty in mid-section. */
    public String stationOf(Train train) {
        for (String track : train.place().tracks()) {
            if (!layout().track(track).station().isEmpty()) {
                return layout().track(track).station();
            }
        }
        return "";
    }

    public List<Train> trainsSeenFrom(String station) {
        return trains.values().stream()
                .filter(train -> stationOf(train).equals(station))
                .toList();
    }

    /** Whether the means joins a station to a neighbour, or to the Section Controller. */
    public boolean works(Means means, String one, String other) {
        if (one.equals(Railway.CONTROL)) {
            return works(means, other, one);
        }
        List<String> over = other.equals(Railway.CONTROL) ? layout().neighbours(one) : List.of(other);
        return over.stream().noneMatch(neighbour -> block(one, neighbour).dead().contains(means));
    }

    /** The first number on the station's sheet that has not been struck through. */
    public int nextPrivateNumber(String station) {
        List<Integer> sheet = setting.sheetOf(station);
        return sheet.stream()
                .filter(number -> !paperwork.hasUsed(station, number))
                .findFirst()
                .orElseGet(() -> sheet.get(0));
    }
}
