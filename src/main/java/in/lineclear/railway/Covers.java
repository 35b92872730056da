package in.lineclear.railway;

import in.lineclear.railway.Event.CoverOpened;
import in.lineclear.railway.Event.SheetReturned;
import in.lineclear.railway.Event.Spoke;
import in.lineclear.railway.Event.WiresCrossed;
import in.lineclear.text.Digest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * The Identification Number sheets. A station has two sealed covers for each neighbour, and each holds half of a sheet.
 *
 * @param rows the Line Clears for which the rows of each sheet have been used, in order
 * @param mishearing what will go wrong with each station's next exchange
 */
public record Covers(
        List<CoverOpened> opened,
        List<CoverOpened> returned,
        Map<String, List<Row>> rows,
        Map<String, Mishearing> mishearing) {
    public static final int EACH = 2;
    public static final int ROWS = 8;
    static final Covers SEALED = new Covers(List.of(), List.of(), Map.of(), Map.of());

    /** A used row: the station that asked, and its train. */
    public record Row(String asker, String train) {}

    /** The cover whose sheet the station has in hand. */
    public Optional<Integer> inUse(String station, String other) {
        return opened.stream()
                .filter(cover -> cover.station().equals(station) && cover.to().equals(other))
                .reduce((earlier, later) -> later)
                .filter(cover -> !returned.contains(cover))
                .map(CoverOpened::cover);
    }

    public boolean isSealed(String station, String other, int cover) {
        return cover >= 1 && cover <= EACH && !opened.contains(new CoverOpened(station, other, cover));
    }

    public List<Row> used(String one, String other, int cover) {
        return rows.getOrDefault(sheet(one, other, cover), List.of());
    }

    /** The number in one station's column. No two on a sheet are alike. */
    public static String number(Setting setting, String column, String other, int cover, int row) {
        Random draw = Digest.random(setting.firstSerial() + sheet(column, other, cover));
        int place = 2 * (row % ROWS) + (column.compareTo(other) < 0 ? 0 : 1);
        int letter = draw.nextInt(23) + 7 * place;
        for (int skipped = 0; skipped < place; skipped++) {
            draw.nextInt();
        }
        return "ABCDEFGHJKLMNPRSTUVWXYZ".charAt(letter % 23) + String.valueOf(2 + draw.nextInt(97));
    }

    /** What the reader's sheet shows in a column for this request: its own row if it was the last, or else the next. */
    Optional<String> due(Setting setting, String reader, String other, String column, Row request) {
        return inUse(reader, other).map(cover -> {
            List<Row> used = used(reader, other, cover);
            return number(
                    setting,
                    column,
                    column.equals(reader) ? other : reader,
                    cover,
                    used.size() - (isLast(used, request) ? 1 : 0));
        });
    }

    Covers after(Event event, Setting setting) {
        if (event instanceof CoverOpened cover) {
            return new Covers(Copies.append(opened, cover), returned, rows, mishearing);
        }
        if (event instanceof SheetReturned sheet) {
            return new Covers(
                    opened,
                    Copies.append(returned, new CoverOpened(sheet.station(), sheet.to(), sheet.cover())),
                    rows,
                    mishearing);
        }
        if (event instanceof WiresCrossed fault) {
            Mishearing how = fault.how();
            return new Covers(
                    opened,
                    returned,
                    rows,
                    how == null ? Copies.remove(mishearing, fault.at()) : Copies.put(mishearing, fault.at(), how));
        }
        return event instanceof Spoke given
                        && given.message() == Message.GIVE_LINE_CLEAR
                        && given.onlyAt().isEmpty()
                ? afterLineClear(given, setting)
                : this;
    }

    private Covers afterLineClear(Spoke given, Setting setting) {
        Row row = new Row(given.to(), given.fields().word(Field.TRAIN));
        if (!due(setting, given.from(), given.to(), given.from(), row)
                .equals(Optional.of(given.fields().word(Field.IDENTIFICATION)))) {
            return this;
        }
        int cover = inUse(given.from(), given.to()).orElseThrow();
        List<Row> used = used(given.from(), given.to(), cover);
        return isLast(used, row)
                ? this
                : new Covers(
                        opened,
                        returned,
                        Copies.put(rows, sheet(given.from(), given.to(), cover), Copies.append(used, row)),
                        mishearing);
    }

    private static boolean isLast(List<Row> used, Row row) {
        return !used.isEmpty() && used.get(used.size() - 1).equals(row);
    }

    private static String sheet(String one, String other, int cover) {
        return (one.compareTo(other) < 0 ? one + "-" + other : other + "-" + one) + "/" + cover;
    }
}
