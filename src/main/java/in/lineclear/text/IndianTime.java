package in.lineclear.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Dates as the centre reads them, wherever the server's own clock is set. */
public final class IndianTime {
    private static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);

    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss", Locale.ENGLISH);
    private static final DateTimeFormatter SHORT_DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private IndianTime() {}

    public static LocalDate dateOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }

    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    public static String minute(Instant instant) {
        return MINUTE.format(instant.atZone(ZONE));
    }

    public static Instant startOfDay(Instant instant) {
        return dateOf(instant).atStartOfDay(ZONE).toInstant();
    }

    public static String second(Instant instant) {
        return SECOND.format(instant.atZone(ZONE));
    }

    public static String shortDay(LocalDate date) {
        return SHORT_DAY.format(date);
    }

    public static ZonedDateTime zoned(Instant instant) {
        return instant.atZone(ZONE);
    }

    public static String timeOfDay(Instant instant) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(zoned(instant).withNano(0));
    }
}
