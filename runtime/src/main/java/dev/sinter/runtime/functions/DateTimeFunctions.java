package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.DurationValue;
import dev.sinter.runtime.value.Item;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Making dates and times, and adjusting their timezones (Functions and Operators 3.1, 9.3, 9.6, 9.9 and 15). */
public final class DateTimeFunctions {
    private DateTimeFunctions() {}

    @Function("fn:current-dateTime() as xs:dateTimeStamp")
    public static Item currentDateTime(Run run) {
        return CalendarValue.of(AtomicType.DATE_TIME_STAMP, run.now(), CalendarValue.IMPLICIT_TIMEZONE);
    }

    @Function("fn:current-date() as xs:date")
    public static Item currentDate(Run run) {
        return CalendarValue.of(AtomicType.DATE, run.now(), CalendarValue.IMPLICIT_TIMEZONE);
    }

    @Function("fn:current-time() as xs:time")
    public static Item currentTime(Run run) {
        return CalendarValue.of(AtomicType.TIME, run.now(), CalendarValue.IMPLICIT_TIMEZONE);
    }

    @Function("fn:implicit-timezone() as xs:dayTimeDuration")
    public static Item implicitTimezone() {
        return DurationValue.ofSeconds(BigDecimal.valueOf(60L * CalendarValue.IMPLICIT_TIMEZONE));
    }

    @Function("fn:dateTime($date as xs:date?, $time as xs:time?) as xs:dateTime?")
    public static @Nullable Item dateTime(@Nullable CalendarValue date, @Nullable CalendarValue time) {
        if (date == null || time == null) {
            return null;
        }
        if (date.hasTimezone() && time.hasTimezone() && date.timezone() != time.timezone()) {
            throw new Fault("FORG0008", "the date " + date + " and the time " + time + " have different timezones");
        }
        LocalDateTime local = date.local().with(time.local().toLocalTime());
        return CalendarValue.of(AtomicType.DATE_TIME, local, date.hasTimezone() ? date.timezone() : time.timezone());
    }

    @Function("fn:parse-ietf-date($value as xs:string?) as xs:dateTime?")
    public static @Nullable Item parseIetfDate(@Nullable Atomic value) {
        return value == null ? null : IetfDates.parse(value.string());
    }

    @Function("fn:adjust-dateTime-to-timezone($value as xs:dateTime?,"
            + " $timezone as xs:dayTimeDuration? := implicit-timezone()) as xs:dateTime?")
    public static @Nullable Item adjustDateTime(@Nullable CalendarValue value, @Nullable DurationValue timezone) {
        return adjust(value, timezone);
    }

    @Function("fn:adjust-date-to-timezone($value as xs:date?,"
            + " $timezone as xs:dayTimeDuration? := implicit-timezone()) as xs:date?")
    public static @Nullable Item adjustDate(@Nullable CalendarValue value, @Nullable DurationValue timezone) {
        return adjust(value, timezone);
    }

    @Function("fn:adjust-time-to-timezone($value as xs:time?,"
            + " $timezone as xs:dayTimeDuration? := implicit-timezone()) as xs:time?")
    public static @Nullable Item adjustTime(@Nullable CalendarValue value, @Nullable DurationValue timezone) {
        return adjust(value, timezone);
    }

    private static @Nullable Item adjust(@Nullable CalendarValue value, @Nullable DurationValue timezone) {
        return value == null
                ? null
                : value.inTimezone(timezone == null ? CalendarValue.NO_TIMEZONE : minutes(timezone));
    }

    private static int minutes(DurationValue timezone) {
        long minutes = timezone.wholeSeconds() / 60;
        if (Math.abs(minutes) > CalendarValue.FARTHEST_TIMEZONE
                || timezone.seconds().compareTo(BigDecimal.valueOf(minutes * 60)) != 0) {
            throw new Fault("FODT0003", timezone + " is not a timezone: whole minutes from -PT14H to PT14H");
        }
        return (int) minutes;
    }
}
