package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/**
 * An {@code xs:dateTime}, {@code xs:date}, {@code xs:time}, or a value of a gregorian type. The fields that the type
 * lacks are those of the instant at which comparisons take the value to start (Functions and Operators 3.1, 9.4).
 */
public final class CalendarValue extends Atomic {
    /** The timezone of a value that has none. */
    public static final int NO_TIMEZONE = Integer.MIN_VALUE;
    /** The implicit timezone is UTC, so that a result does not depend on the machine. */
    public static final int IMPLICIT_TIMEZONE = 0;
    /** In minutes, east or west. */
    public static final int FARTHEST_TIMEZONE = 14 * 60;

    /** A leap year, so that it has every {@code xs:gMonthDay}. */
    static final int REFERENCE_YEAR = 1972;

    private final AtomicType type;
    private final LocalDateTime local;
    private final int timezone;

    private CalendarValue(AtomicType type, LocalDateTime local, int timezone) {
        this.type = type;
        this.local = local;
        this.timezone = timezone;
    }

    /** Drops the fields that the type lacks. The timezone is in minutes east of UTC. */
    public static CalendarValue of(AtomicType type, LocalDateTime local, int timezone) {
        if (type.isA(AtomicType.DATE_TIME)) {
            return new CalendarValue(type, local, timezone);
        }
        LocalDate date = LocalDate.of(
                hasYear(type) ? local.getYear() : REFERENCE_YEAR,
                hasMonth(type) ? local.getMonthValue() : 1,
                hasDay(type) ? local.getDayOfMonth() : 1);
        return new CalendarValue(type, date.atTime(hasTime(type) ? local.toLocalTime() : LocalTime.MIDNIGHT), timezone);
    }

    static boolean isCalendar(AtomicType type) {
        return hasYear(type) || hasMonth(type) || hasDay(type) || hasTime(type);
    }

    private static boolean hasDate(AtomicType type) {
        return type == AtomicType.DATE || type.isA(AtomicType.DATE_TIME);
    }

    static boolean hasYear(AtomicType type) {
        return hasDate(type) || type == AtomicType.G_YEAR || type == AtomicType.G_YEAR_MONTH;
    }

    static boolean hasMonth(AtomicType type) {
        return hasDate(type)
                || type == AtomicType.G_YEAR_MONTH
                || type == AtomicType.G_MONTH
                || type == AtomicType.G_MONTH_DAY;
    }

    static boolean hasDay(AtomicType type) {
        return hasDate(type) || type == AtomicType.G_MONTH_DAY || type == AtomicType.G_DAY;
    }

    static boolean hasTime(AtomicType type) {
        return type == AtomicType.TIME || type.isA(AtomicType.DATE_TIME);
    }

    static Fault overflow() {
        return new Fault("FODT0001", "a year must be between -999999999 and 999999999");
    }

    public boolean hasDate() {
        return hasDate(type);
    }

    public boolean hasTime() {
        return hasTime(type);
    }

    public LocalDateTime local() {
        return local;
    }

    public int timezone() {
        return timezone;
    }

    public boolean hasTimezone() {
        return timezone != NO_TIMEZONE;
    }

    /** The type, but {@code xs:dateTime} for an {@code xs:dateTimeStamp}. */
    AtomicType primitiveType() {
        return type == AtomicType.DATE_TIME_STAMP ? AtomicType.DATE_TIME : type;
    }

    /** The whole seconds from 1970 in UTC to the starting instant. */
    public long epochSecond() {
        return local.toEpochSecond(ZoneOffset.UTC) - 60L * (hasTimezone() ? timezone : IMPLICIT_TIMEZONE);
    }

    /** The fraction of the second. */
    public int nanos() {
        return local.get(ChronoField.NANO_OF_SECOND);
    }

    /** The same instant in another timezone; where either is absent, the same local time. */
    public CalendarValue inTimezone(int other) {
        long shift = hasTimezone() && other != NO_TIMEZONE ? 60L * (other - timezone) : 0;
        return of(primitiveType(), plus(0, shift, 0).local, other);
    }

    /** A day that the month reached does not have becomes its last. */
    CalendarValue plus(long months, long seconds, long nanos) {
        try {
            long shift = hasDate() ? seconds : seconds % 86_400;
            return of(
                    primitiveType(), local.plusMonths(months).plusSeconds(shift).plusNanos(nanos), timezone);
        } catch (DateTimeException | ArithmeticException outOfRange) {
            throw overflow();
        }
    }

    int compare(CalendarValue other) {
        int order = Long.compare(epochSecond(), other.epochSecond());
        return order != 0 ? order : Integer.compare(nanos(), other.nanos());
    }

    @Override
    public AtomicType type() {
        return type;
    }

    @Override
    public int valueHash() {
        return 31 * Long.hashCode(epochSecond()) + nanos();
    }

    @Override
    public String string() {
        StringBuilder text = new StringBuilder(32);
        if (hasYear(type)) {
            pad(text.append(local.getYear() < 0 ? "-" : ""), Math.abs(local.getYear()), 4);
        } else if (type != AtomicType.TIME) {
            text.append(hasMonth(type) ? "-" : "--");
        }
        if (hasMonth(type)) {
            pad(text.append('-'), local.getMonthValue(), 2);
        }
        if (hasDay(type)) {
            pad(text.append('-'), local.getDayOfMonth(), 2);
        }
        if (hasTime()) {
            pad(text.append(hasDate() ? "T" : ""), local.getHour(), 2);
            pad(text.append(':'), local.getMinute(), 2);
            pad(text.append(':'), local.getSecond(), 2);
            text.append(nanos() == 0 ? "" : ".").append(fraction());
        }
        if (timezone == 0) {
            text.append('Z');
        } else if (hasTimezone()) {
            pad(text.append(timezone < 0 ? '-' : '+'), Math.abs(timezone) / 60, 2);
            pad(text.append(':'), Math.abs(timezone) % 60, 2);
        }
        return text.toString();
    }

    /** The digits of the seconds after the point, without trailing zeros. */
    public String fraction() {
        int digits = 1_000_000_000 + nanos();
        while (digits % 10 == 0) {
            digits /= 10;
        }
        return Integer.toString(digits).substring(1);
    }

    private static void pad(StringBuilder text, int number, int width) {
        String digits = Integer.toString(number);
        text.append("000", 0, Math.max(width - digits.length(), 0)).append(digits);
    }
}
