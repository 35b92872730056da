package in.lineclear.railway;

import in.lineclear.railway.Layout.Section;
import in.lineclear.railway.ground.Scene;
import in.lineclear.text.Keyed;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What does not change during a run, unless an instructor brings down fog. Railway time is seconds from the midnight before it starts. {@code releaseCode} is
 * the bell code whose acknowledgement frees an instrument to be turned to Line Clear. Only what is written in a form's
 * {@code blanks} is on the paper. A duty on the ground has a {@code scene}.
 */
public record Setting(
        Layout layout,
        Weather weather,
        Instruments instruments,
        BellCode releaseCode,
        Map<String, List<Integer>> privateNumberSheets,
        int firstSerial,
        List<Restriction> restrictions,
        Map<Form, List<Field>> blanks,
        @Nullable Scene scene) {
    private static final int DAWN = 6 * 3600;
    private static final int DUSK = 18 * 3600;

    /** Rain shortens the view; fog impairs visibility. */
    public enum Weather implements Keyed {
        CLEAR,
        RAIN,
        FOG
    }

    /** The kind of block instrument on the line. */
    public enum Instruments implements Keyed {
        TOKENLESS,
        TOKEN,
        DOUBLE_LINE
    }

    public static boolean isNight(int time) {
        int timeOfDay = time % 86_400;
        return timeOfDay < DAWN || timeOfDay >= DUSK;
    }

    Setting in(Weather other) {
        return new Setting(
                layout, other, instruments, releaseCode, privateNumberSheets, firstSerial, restrictions, blanks, scene);
    }

    public List<Integer> sheetOf(String station) {
        return privateNumberSheets.getOrDefault(station, List.of());
    }

    public Optional<Restriction> restriction(String id) {
        return restrictions.stream().filter(any -> any.id().equals(id)).findFirst();
    }

    /** Those of the named restrictions that lie on a line, in the order in which a train running this way meets them. */
    public List<String> along(Collection<String> ids, Section line, Direction way) {
        return restrictions.stream()
                .filter(any -> any.section().equals(line.id()) && ids.contains(any.id()))
                .sorted(Comparator.comparing(any -> any.from() * way.sign()))
                .map(Restriction::id)
                .toList();
    }
}
