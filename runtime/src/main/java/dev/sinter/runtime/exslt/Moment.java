package dev.sinter.runtime.exslt;

import dev.sinter.runtime.value.XmlChars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time or a part of one, as XML Schema 1.0 writes it. That has no year 0, so -0001 is the year 0 of {@code java.time}.
 *
 * @param parts which of the year, the month, the day and the time it has; the others are those of 1972-01-01T00:00:00
 * @param minute all but the seconds
 */
record Moment(
        int parts,
        LocalDateTime minute,
        BigDecimal second,
        @Nullable ZoneOffset zone) {
    static final int YEAR = 1;
    static final int MONTH = 2;
    static final int DAY = 4;
    static final int TIME = 8;
    static final int DATE = YEAR | MONTH | DAY;

    /** A leap year, so that --02-29 is valid. */
    private static final int ANY_YEAR = 1972;

    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    /** It also admits a time after a part of a date, and nothing at all; {@link #parse} does not. */
    private static final Pattern FORM = Pattern.compile("(?:(-?(?:\\d{4}|[1-9]\\d{4,8}))(?:-(\\d\\d)(?:-(\\d\\d))?)?"
            + "|--(\\d\\d)(?:--|-(\\d\\d))?|---(\\d\\d))?"
            + "(?:(T?)(\\d\\d):(\\d\\d):([0-5]\\d(?:\\.\\d+)?))?(Z|[+-]\\d\\d:\\d\\d)?");

    /** Null unless the text is valid and has the needed parts. */
    static @Nullable Moment parse(String text, int needed) {
        Matcher form = FORM.matcher(XmlChars.trim(text));
        if (!form.matches()) {
            return null;
        }
        int year = number(form, ANY_YEAR, 1);
        int month = number(form, -1, 2, 4);
        int day = number(form, -1, 3, 5, 6);
        boolean hasTime = form.group(8) != null;
        int parts = (form.group(1) == null ? 0 : YEAR)
                | (month < 0 ? 0 : MONTH)
                | (day < 0 ? 0 : DAY)
                | (hasTime ? TIME : 0);
        boolean isWellFormed = hasTime ? parts == (form.group(7).isEmpty() ? TIME : DATE | TIME) : parts != 0;
        if (!isWellFormed || year == 0 || (parts & needed) != needed) {
            return null;
        }
        try {
            LocalDate date = LocalDate.of(year < 0 ? year + 1 : year, Math.abs(month), Math.abs(day));
            return new Moment(
                    parts,
                    date.atTime(number(form, 0, 8), number(form, 0, 9)),
                    hasTime ? new BigDecimal(form.group(10)) : BigDecimal.ZERO,
                    form.group(11) == null ? null : ZoneOffset.of(form.group(11)));
        } catch (DateTimeException outOfRange) {
            return null;
        }
    }

    private static int number(Matcher form, int absent, int... groups) {
        for (int group : groups) {
            if (form.group(group) != null) {
                return Integer.parseInt(form.group(group));
            }
        }
        return absent;
    }

    boolean has(int part) {
        return (parts & part) != 0;
    }

    int year() {
        return minute.getYear() > 0 ? minute.getYear() : minute.getYear() - 1;
    }

    /** Without the parts that are not among these. */
    Moment only(int kept) {
        LocalDateTime cut = (kept & TIME) == 0 ? minute.toLocalDate().atStartOfDay() : minute;
        cut = (kept & DAY) == 0 ? cut.withDayOfMonth(1) : cut;
        cut = (kept & MONTH) == 0 ? cut.withMonth(1) : cut;
        return new Moment(parts & kept, cut, (kept & TIME) == 0 ? BigDecimal.ZERO : second, zone);
    }

    /** Since 1970. Without a zone, it is in UTC. */
    BigDecimal seconds() {
        return second.add(BigDecimal.valueOf(minute.toEpochSecond(zone == null ? ZoneOffset.UTC : zone)));
    }

    long months() {
        return minute.getYear() * 12L + minute.getMonthValue();
    }

    /** The sum gains the parts that it needs, and with a time, as in libxslt, a zone. Null if it is out of range. */
    @Nullable
    Moment plus(Span span) {
        try {
            BigDecimal total = second.add(span.seconds());
            BigDecimal minutes = total.divide(SIXTY, 0, RoundingMode.FLOOR);
            BigDecimal rest = total.subtract(minutes.multiply(SIXTY));
            LocalDateTime sum = minute.plusMonths(span.months()).plusMinutes(minutes.longValueExact());
            if (has(TIME) || rest.signum() != 0 || sum.getHour() != 0 || sum.getMinute() != 0) {
                return new Moment(DATE | TIME, sum, rest, zone == null ? ZoneOffset.UTC : zone);
            }
            int needed = sum.getDayOfMonth() != 1 ? DATE : sum.getMonthValue() != 1 ? YEAR | MONTH : YEAR;
            return new Moment(parts | needed, sum, rest, zone);
        } catch (DateTimeException | ArithmeticException outOfRange) {
            return null;
        }
    }

    /** To the nanosecond. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        if (has(YEAR)) {
            text.append(year() < 0 ? "-" : "").append(padded(Math.abs(year()), 4));
        } else if (has(MONTH | DAY)) {
            text.append(has(MONTH) ? "-" : "--");
        }
        text.append(has(MONTH) ? "-" + padded(minute.getMonthValue(), 2) : "");
        text.append(has(DAY) ? "-" + padded(minute.getDayOfMonth(), 2) : parts == MONTH ? "--" : "");
        if (has(TIME)) {
            text.append(has(DATE) ? "T" : "").append(padded(minute.getHour(), 2));
            text.append(':').append(padded(minute.getMinute(), 2));
            text.append(second.intValue() < 10 ? ":0" : ":")
                    .append(second.setScale(9, RoundingMode.DOWN)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        return text.append(zone == null ? "" : zone.getId()).toString();
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
