package dev.sinter.runtime.exslt;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.functions.Function;
import java.math.BigDecimal;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;

/** EXSLT defines its date patterns as those of {@link SimpleDateFormat}. Names are English. */
@SuppressWarnings("JavaUtilDate")
public final class ExsltDatePatterns {
    private static final int ZONE = Moment.TIME << 1;

    private ExsltDatePatterns() {}

    /** A letter for a part that the date lacks gives nothing; but a date without a time is at midnight. */
    @Function("date:format-date($date as xs:string?, $pattern as xs:string?) as xs:string")
    public static String formatDate(String date, String pattern) {
        Moment moment = Moment.parse(date, 0);
        if (moment == null) {
            return "";
        }
        int parts = moment.parts()
                | (moment.has(Moment.YEAR) ? Moment.DATE | Moment.TIME : 0)
                | (moment.zone() == null ? 0 : ZONE);
        StringBuilder usable = new StringBuilder();
        boolean isQuoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char letter = pattern.charAt(i);
            isQuoted ^= letter == '\'';
            if (isQuoted || (partsOf(letter) & ~parts) == 0) {
                usable.append(letter);
            }
        }
        ZoneOffset zone = Objects.requireNonNullElse(moment.zone(), ZoneOffset.UTC);
        return format(usable.toString(), zone)
                .format(new Date(moment.seconds().movePointRight(3).longValue()));
    }

    /** The result has the parts that the pattern has. With a zone, it is in UTC. */
    @Function("date:parse-date($text as xs:string?, $pattern as xs:string?) as xs:string")
    public static String parseDate(String text, String pattern) {
        ParsePosition position = new ParsePosition(0);
        Date date = format(pattern, ZoneOffset.UTC).parse(text, position);
        if (date == null || position.getIndex() < text.length()) {
            return "";
        }
        int parts = 0;
        boolean isQuoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char letter = pattern.charAt(i);
            isQuoted ^= letter == '\'';
            parts |= isQuoted || letter == 'E' ? 0 : partsOf(letter);
        }
        int ofDate = parts & Moment.DATE;
        if (ofDate == (Moment.YEAR | Moment.DAY)
                || ((parts & Moment.TIME) != 0 && ofDate != 0 && ofDate != Moment.DATE)) {
            return "";
        }
        LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(date.getTime()), ZoneOffset.UTC);
        BigDecimal second = BigDecimal.valueOf(Math.floorMod(date.getTime(), 60_000L), 3);
        return new Moment(
                        parts & ~ZONE,
                        time.truncatedTo(ChronoUnit.MINUTES),
                        second,
                        (parts & ZONE) == 0 ? null : ZoneOffset.UTC)
                .toString();
    }

    private static int partsOf(char letter) {
        return switch (letter) {
            case 'G', 'y', 'Y' -> Moment.YEAR;
            case 'M', 'L' -> Moment.MONTH;
            case 'd' -> Moment.DAY;
            case 'D', 'E', 'F', 'u', 'w', 'W' -> Moment.DATE;
            case 'a', 'H', 'h', 'K', 'k', 'm', 's', 'S' -> Moment.TIME;
            case 'z', 'Z', 'X' -> ZONE;
            default -> 0;
        };
    }

    private static SimpleDateFormat format(String pattern, ZoneOffset zone) {
        GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone(zone), Locale.ENGLISH);
        calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        calendar.setFirstDayOfWeek(Calendar.MONDAY);
        calendar.setMinimalDaysInFirstWeek(4);
        calendar.setLenient(false);
        try {
            SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.ENGLISH);
            format.setCalendar(calendar);
            return format;
        } catch (IllegalArgumentException invalid) {
            throw new Fault("FOFD1340", "\"" + pattern + "\" is no date pattern: " + invalid.getMessage());
        }
    }
}
