package dev.sinter.runtime.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** Reads the lexical forms of dates and times (XML Schema 1.1, 3.3.7 to 3.3.14). */
final class CalendarParser {
    private static final int LONGEST_YEAR = 9;

    private final String text;
    private int position;
    /** Once this is false, the fields read mean nothing. */
    private boolean valid = true;

    private boolean overflows;

    private CalendarParser(String text) {
        this.text = text;
    }

    /** Null for a text that is not a value of the type. */
    static @Nullable CalendarValue parse(String text, AtomicType type) {
        return new CalendarParser(text).value(type);
    }

    private @Nullable CalendarValue value(AtomicType type) {
        int year = CalendarValue.REFERENCE_YEAR;
        if (CalendarValue.hasYear(type)) {
            year = year();
        } else if (type != AtomicType.TIME) {
            valid &= accept('-') && (CalendarValue.hasMonth(type) || accept('-'));
        }
        int month = CalendarValue.hasMonth(type) ? fieldAfter('-', 1, 12) : 1;
        int day =
                CalendarValue.hasDay(type) ? fieldAfter('-', 1, Month.of(month).length(Year.isLeap(year))) : 1;
        valid &= !type.isA(AtomicType.DATE_TIME) || accept('T');
        long nanos = CalendarValue.hasTime(type) ? nanosOfDay() : 0;
        int timezone = timezone();
        if (!valid
                || position < text.length()
                || (type == AtomicType.DATE_TIME_STAMP && timezone == CalendarValue.NO_TIMEZONE)) {
            return null;
        }
        LocalDate date = LocalDate.of(year, month, day);
        if (overflows || (nanos == 86_400_000_000_000L && date.equals(LocalDate.MAX))) {
            throw CalendarValue.overflow();
        }
        LocalDateTime local = date.atStartOfDay().plusNanos(nanos);
        return CalendarValue.of(type, local, timezone);
    }

    private int year() {
        boolean negative = accept('-');
        int start = position;
        while (isDigit()) {
            position++;
        }
        int length = position - start;
        valid &= length == 4 || (length > 4 && text.charAt(start) != '0');
        overflows = length > LONGEST_YEAR;
        int year = valid && !overflows ? Integer.parseInt(text, start, position, 10) : 0;
        return negative ? -year : year;
    }

    /** A whole day for 24:00:00. Digits beyond the nanosecond are dropped. */
    private long nanosOfDay() {
        int hour = field(0, 24);
        int minute = fieldAfter(':', 0, hour == 24 ? 0 : 59);
        int second = fieldAfter(':', 0, hour == 24 ? 0 : 59);
        long nanos = (hour * 3600L + minute * 60L + second) * 1_000_000_000;
        if (accept('.')) {
            valid &= isDigit();
            for (long unit = 100_000_000; isDigit(); unit /= 10) {
                int digit = text.charAt(position++) - '0';
                valid &= hour < 24 || digit == 0;
                nanos += digit * unit;
            }
        }
        return nanos;
    }

    private int timezone() {
        boolean west = accept('-');
        if (!west && !accept('+')) {
            return accept('Z') ? 0 : CalendarValue.NO_TIMEZONE;
        }
        int minutes = field(0, 14) * 60 + fieldAfter(':', 0, 59);
        valid &= minutes <= CalendarValue.FARTHEST_TIMEZONE;
        return west ? -minutes : minutes;
    }

    private int fieldAfter(char separator, int least, int most) {
        valid &= accept(separator);
        return field(least, most);
    }

    /** Two digits. The result is in range even if the text is not. */
    private int field(int least, int most) {
        int value = digit() * 10 + digit();
        valid &= value >= least && value <= most;
        return valid ? value : least;
    }

    private int digit() {
        valid &= isDigit();
        return valid ? text.charAt(position++) - '0' : 0;
    }

    private boolean isDigit() {
        return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
    }

    private boolean accept(char c) {
        boolean found = position < text.length() && text.charAt(position) == c;
        position += found ? 1 : 0;
        return found;
    }
}
