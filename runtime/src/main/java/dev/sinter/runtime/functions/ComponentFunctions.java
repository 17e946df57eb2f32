package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.DurationValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The components of dates and times (Functions and Operators 3.1, 9.5). */
public final class ComponentFunctions {
    private ComponentFunctions() {}

    @Function("fn:year-from-dateTime($value as xs:dateTime?) as xs:integer?")
    public static @Nullable Item yearFromDateTime(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getYear());
    }

    @Function("fn:year-from-date($value as xs:date?) as xs:integer?")
    public static @Nullable Item yearFromDate(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getYear());
    }

    @Function("fn:month-from-dateTime($value as xs:dateTime?) as xs:integer?")
    public static @Nullable Item monthFromDateTime(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getMonthValue());
    }

    @Function("fn:month-from-date($value as xs:date?) as xs:integer?")
    public static @Nullable Item monthFromDate(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getMonthValue());
    }

    @Function("fn:day-from-dateTime($value as xs:dateTime?) as xs:integer?")
    public static @Nullable Item dayFromDateTime(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getDayOfMonth());
    }

    @Function("fn:day-from-date($value as xs:date?) as xs:integer?")
    public static @Nullable Item dayFromDate(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getDayOfMonth());
    }

    @Function("fn:hours-from-dateTime($value as xs:dateTime?) as xs:integer?")
    public static @Nullable Item hoursFromDateTime(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getHour());
    }

    @Function("fn:hours-from-time($value as xs:time?) as xs:integer?")
    public static @Nullable Item hoursFromTime(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getHour());
    }

    @Function("fn:minutes-from-dateTime($value as xs:dateTime?) as xs:integer?")
    public static @Nullable Item minutesFromDateTime(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getMinute());
    }

    @Function("fn:minutes-from-time($value as xs:time?) as xs:integer?")
    public static @Nullable Item minutesFromTime(@Nullable CalendarValue value) {
        return value == null ? null : IntegerValue.of(value.local().getMinute());
    }

    @Function("fn:seconds-from-dateTime($value as xs:dateTime?) as xs:decimal?")
    public static @Nullable Item secondsFromDateTime(@Nullable CalendarValue value) {
        return seconds(value);
    }

    @Function("fn:seconds-from-time($value as xs:time?) as xs:decimal?")
    public static @Nullable Item secondsFromTime(@Nullable CalendarValue value) {
        return seconds(value);
    }

    @Function("fn:timezone-from-dateTime($value as xs:dateTime?) as xs:dayTimeDuration?")
    public static @Nullable Item timezoneFromDateTime(@Nullable CalendarValue value) {
        return timezone(value);
    }

    @Function("fn:timezone-from-date($value as xs:date?) as xs:dayTimeDuration?")
    public static @Nullable Item timezoneFromDate(@Nullable CalendarValue value) {
        return timezone(value);
    }

    @Function("fn:timezone-from-time($value as xs:time?) as xs:dayTimeDuration?")
    public static @Nullable Item timezoneFromTime(@Nullable CalendarValue value) {
        return timezone(value);
    }

    private static @Nullable Item seconds(@Nullable CalendarValue value) {
        if (value == null) {
            return null;
        }
        long nanos = value.local().getSecond() * 1_000_000_000L + value.nanos();
        return DecimalValue.of(BigDecimal.valueOf(nanos, 9).stripTrailingZeros());
    }

    private static @Nullable Item timezone(@Nullable CalendarValue value) {
        return value == null || !value.hasTimezone()
                ? null
                : DurationValue.ofSeconds(BigDecimal.valueOf(60L * value.timezone()));
    }
}
